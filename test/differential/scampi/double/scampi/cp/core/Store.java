package scampi.cp.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A test double of Scampi's store, with the part of its interface that generated code and the driver use. */
public class Store {
    private final Set<Constraint> queue = new LinkedHashSet<>();
    private final Deque<Runnable> trail = new ArrayDeque<>();
    private final Deque<Integer> marks = new ArrayDeque<>();
    private boolean failed;

    /** Trap: a post that succeeds clears an earlier failure. */
    public CPOutcome post(Constraint constraint) {
        CPOutcome outcome = settle(constraint, constraint.setup(CPPropagStrength.Weak));
        while (outcome != CPOutcome.Failure && !queue.isEmpty()) {
            Constraint next = queue.iterator().next();
            queue.remove(next);
            if (!next.entailed) outcome = settle(next, next.propagate());
        }
        queue.clear();
        boolean before = failed;
        onBacktrack(() -> failed = before);
        failed = outcome == CPOutcome.Failure;
        return outcome;
    }

    public boolean isFailed() {
        return failed;
    }

    public void pushState() {
        marks.push(trail.size());
    }

    public void pop() {
        int mark = marks.pop();
        while (trail.size() > mark) trail.pop().run();
    }

    void onBacktrack(Runnable undo) {
        trail.push(undo);
    }

    void wake(List<Constraint> subscribers) {
        queue.addAll(subscribers);
    }

    private CPOutcome settle(Constraint constraint, CPOutcome outcome) {
        if (outcome != CPOutcome.Success) return outcome;
        constraint.entailed = true;
        onBacktrack(() -> constraint.entailed = false);
        return CPOutcome.Suspend;
    }
}

package scampi.cp.core;

/** There is no setIdempotent, which the earlier revisions of Scampi lack. */
public abstract class Constraint {
    /** Scampi has fields of these names, which hide those of an enclosing class. */
    protected final Store s;
    protected final String name;

    boolean entailed;

    public Constraint(Store store) {
        this(store, "constraint");
    }

    public Constraint(Store store, String name) {
        this.s = store;
        this.name = name;
    }

    /** Called once, on posting. Nothing else gives the constraint a first run. */
    protected abstract CPOutcome setup(CPPropagStrength strength);

    protected CPOutcome propagate() {
        return CPOutcome.Suspend;
    }
}

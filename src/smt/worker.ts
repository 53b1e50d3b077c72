// Runs Z3, one script at a time, in a thread that the pool can end.
import { parentPort } from 'node:worker_threads';
import { init, Z3_error_code, Z3_lbool, type Z3_context, type Z3_solver } from 'z3-solver';
import type { Answer, Reply, Request } from './messages.js';

const { Z3, em } = await init({ print: () => {}, printErr: () => {} });

function failIfError(context: Z3_context): void {
  const code = Z3.get_error_code(context);
  if (code !== Z3_error_code.Z3_OK) throw new Error(Z3.get_error_msg(context, code).trim());
}

function configure(context: Z3_context, solver: Z3_solver, parameters: Request['parameters']): void {
  const settings = Z3.mk_params(context);
  Z3.params_inc_ref(context, settings);
  for (const [name, value] of Object.entries(parameters)) {
    const key = Z3.mk_string_symbol(context, name);
    if (typeof value === 'boolean') Z3.params_set_bool(context, settings, key, value);
    else if (name.endsWith('_threshold')) Z3.params_set_double(context, settings, key, value);
    else Z3.params_set_uint(context, settings, key, value);
  }
  Z3.solver_set_params(context, solver, settings);
  failIfError(context);
  Z3.params_dec_ref(context, settings);
}

function check(context: Z3_context, solver: Z3_solver, request: Request): Answer {
  configure(context, solver, request.parameters);
  Z3.solver_from_string(context, solver, request.script);
  // After a parse error Z3 would still answer, about a part of the script.
  failIfError(context);
  // The package's wrapper would start another thread for the call; this one has nothing else to do.
  const outcome: Z3_lbool = em._Z3_solver_check(context, solver);
  failIfError(context);
  if (outcome === Z3_lbool.Z3_L_FALSE) return { status: 'unsat' };
  if (outcome === Z3_lbool.Z3_L_UNDEF)
    return { status: 'unknown', reason: Z3.solver_get_reason_unknown(context, solver) };
  if (!request.wantsModel) return { status: 'sat' };
  return { status: 'sat', model: Z3.model_to_string(context, Z3.solver_get_model(context, solver)) };
}

/** A fresh context for each script keeps an answer from depending on the scripts before it. */
function answer(request: Request): Answer {
  const configuration = Z3.mk_config();
  const context = Z3.mk_context(configuration);
  Z3.del_config(configuration);
  const solver = Z3.mk_simple_solver(context);
  Z3.solver_inc_ref(context, solver);
  try {
    return check(context, solver, request);
  } catch (error) {
    return { status: 'error', reason: error instanceof Error ? error.message : String(error) };
  } finally {
    Z3.solver_dec_ref(context, solver);
    Z3.del_context(context);
  }
}

function reply(message: Reply): void {
  parentPort!.postMessage(message);
}

parentPort!.on('message', (request: Request) => reply(answer(request)));
reply('ready');

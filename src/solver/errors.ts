/** A constraint was posted on arguments for which its arithmetic might not be exact. It was not added. */
export class OverflowError extends RangeError {
  override readonly name = 'OverflowError';
}

/** A constraint was posted on arguments that do not meet its `requires`. It was not added. */
export class RequiresError extends RangeError {
  override readonly name = 'RequiresError';
}

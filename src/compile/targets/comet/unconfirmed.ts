/** The names of Comet's interface that no published program confirms. Should one be wrong, correct it here. */
export const UNCONFIRMED = {
  setMin: 'updateMin',
  setMax: 'updateMax',
  remove: 'removeValue',
  wakeOnMin: 'addMin',
  wakeOnMax: 'addMax',
  wakeOnDomain: 'addDomain',
  subsumed: 'Success',
} as const;

export const NOT_RUN = 'This output has not been run on Comet.';
export const UNCONFIRMED_NAMES = `Unconfirmed names: ${Object.values(UNCONFIRMED).join(', ')}.`;

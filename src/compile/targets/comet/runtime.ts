// The methods that a generated class may need. Comet is not known to have a growing array, so a class keeps all of
// its lists in one array, `idxHeap`, and a list is a position in it. The array is replaced when it is full.

export const HEAP_FIELD = [
  '// All lists. Entry 0 is the first free position. A list is the position of its length, start and capacity.',
  'int[] idxHeap;',
];

export const HEAP_SETUP = ['int idxFirstHeap[0..63] = 1;', 'idxHeap = idxFirstHeap;'];

/** Each method calls only those before it. */
export const METHODS: Readonly<Record<string, string>> = {
  idxMin: `int idxMin(int idxA, int idxB) {
  return idxA < idxB ? idxA : idxB;
}`,

  idxMax: `int idxMax(int idxA, int idxB) {
  return idxA > idxB ? idxA : idxB;
}`,

  idxDiv: `// Truncates toward zero, however Comet rounds.
int idxDiv(int idxA, int idxB) {
  int idxQuotient = abs(idxA) / abs(idxB);
  return (idxA < 0 && idxB > 0) || (idxA > 0 && idxB < 0) ? -idxQuotient : idxQuotient;
}`,

  idxMod: `// Has the sign of the dividend, however Comet rounds.
int idxMod(int idxA, int idxB) {
  int idxRemainder = abs(idxA) % abs(idxB);
  return idxA < 0 ? -idxRemainder : idxRemainder;
}`,

  idxAllocate: `int idxAllocate(int idxCount) {
  int idxStart = idxHeap[0];
  if (idxStart + idxCount > idxHeap.getSize()) {
    int idxLarger[0..2 * (idxStart + idxCount)] = 0;
    forall(idxAt in 0..idxStart - 1) {
      idxLarger[idxAt] = idxHeap[idxAt];
    }
    idxHeap = idxLarger;
  }
  idxHeap[0] = idxStart + idxCount;
  return idxStart;
}`,

  idxNewList: `int idxNewList() {
  int idxList = idxAllocate(7);
  idxHeap[idxList] = 0;
  idxHeap[idxList + 1] = idxList + 3;
  idxHeap[idxList + 2] = 4;
  return idxList;
}`,

  idxGet: `int idxGet(int idxList, int idxAt) {
  return idxHeap[idxHeap[idxList + 1] + idxAt];
}`,

  idxPut: `void idxPut(int idxList, int idxAt, int idxValue) {
  idxHeap[idxHeap[idxList + 1] + idxAt] = idxValue;
}`,

  idxPush: `void idxPush(int idxList, int idxValue) {
  int idxLength = idxHeap[idxList];
  if (idxLength == idxHeap[idxList + 2]) {
    int idxStart = idxAllocate(2 * idxLength);
    forall(idxAt in 0..idxLength - 1) {
      idxHeap[idxStart + idxAt] = idxGet(idxList, idxAt);
    }
    idxHeap[idxList + 1] = idxStart;
    idxHeap[idxList + 2] = 2 * idxLength;
  }
  idxHeap[idxList] = idxLength + 1;
  idxPut(idxList, idxLength, idxValue);
}`,

  idxCopyInts: copyOfArray('idxCopyInts', 'int', 'idxGiven[idxAt]'),

  idxCopyBools: copyOfArray('idxCopyBools', 'bool', 'idxGiven[idxAt] ? 1 : 0'),

  idxCopySet: `// The set's ranges: low, high, low, high, ...
int idxCopySet(set{int} idxGiven) {
  int idxList = idxNewList();
  if (idxGiven.getSize() == 0) {
    return idxList;
  }
  int idxLast = (max(idxEach in idxGiven) (idxEach));
  int idxValue = (min(idxEach in idxGiven) (idxEach));
  while (true) {
    idxPush(idxList, idxValue);
    while (idxValue < idxLast && idxGiven.contains(idxValue + 1)) {
      idxValue++;
    }
    idxPush(idxList, idxValue);
    if (idxValue == idxLast) {
      return idxList;
    }
    idxValue = (min(idxEach in idxGiven) (idxEach > idxValue ? idxEach : idxLast));
  }
  return idxList;
}`,

  idxCopySets: copyOfArray('idxCopySets', 'set{int}', 'idxCopySet(idxGiven[idxAt])'),
};

function copyOfArray(name: string, entryType: string, entry: string): string {
  return `int ${name}(${entryType}[] idxGiven) {
  int idxList = idxNewList();
  forall(idxAt in idxGiven.getRange()) {
    idxPush(idxList, ${entry});
  }
  return idxList;
}`;
}

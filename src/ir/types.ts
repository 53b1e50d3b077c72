export type ScalarType = 'int' | 'bool' | 'set' | 'vint' | 'cstr';
export type ArrayType = `${ScalarType}[]`;
/** The types that a def's parameter may have. */
export type ParameterType = ScalarType | ArrayType;
export type Type = ParameterType | 'instr';

export function isArrayType(type: Type): type is ArrayType {
  return type.endsWith('[]');
}

/** The type of an array's entries; any other type is its own. */
export function elementType(type: Type): Type {
  return isArrayType(type) ? (type.slice(0, -2) as ScalarType) : type;
}

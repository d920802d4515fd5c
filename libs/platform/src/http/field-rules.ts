/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Library from 'class-validator';

// The parts of class-validator that the service uses, each from its own file. The package's index
// loads some 300 more modules, most of them about telephone numbers, at every start.
function part(path: string): typeof Library {
  return require(`class-validator/cjs/${path}`) as typeof Library;
}

export const { IsIn } = part('decorator/common/IsIn');
export const { IsOptional } = part('decorator/common/IsOptional');
export const { ValidateBy } = part('decorator/common/ValidateBy');
export const { ValidateIf } = part('decorator/common/ValidateIf');
export const { IsISO8601 } = part('decorator/string/IsISO8601');
export const { MaxLength } = part('decorator/string/MaxLength');
export const { IsBoolean } = part('decorator/typechecker/IsBoolean');
export const { IsString } = part('decorator/typechecker/IsString');
export const { getMetadataStorage } = part('metadata/MetadataStorage');
export const { Validator } = part('validation/Validator');

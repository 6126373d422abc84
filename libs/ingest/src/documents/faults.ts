import { LIMITS } from '@ballast/contracts/fields';
import { refusalOf } from '@ballast/contracts/problems';
import { tooLarge } from '../limits';

export const tooDeep = () => tooLarge(`The document is nested more than ${LIMITS.nesting} levels deep. Flatten it`);

export const syntaxFault = (language: 'JSON' | 'YAML', line: number, message: string) =>
  refusalOf([{ pointer: '', message: `Line ${line} is no valid ${language}: ${message}`, row: line }]);

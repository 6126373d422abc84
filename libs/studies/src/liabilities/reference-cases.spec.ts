import { outcomeOf } from '@ballast/testing/local';
import { testCases } from '@ballast/testing/shared';

testCases(['pension-value', 'claims', 'required-return'], outcomeOf);

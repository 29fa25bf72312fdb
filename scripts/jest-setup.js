// The TOML parser is an ES module, which Node can `require` and jest cannot. So it is imported ahead of time.
import { jest } from '@jest/globals';
import * as toml from 'toml-eslint-parser';

jest.setMock('#toml', toml);

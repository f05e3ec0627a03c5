import { describeBusContract } from './bus-contract.fixture.js';

describe('the Postgres bus', () => describeBusContract(undefined));

import { describeBusContract } from './bus-contract.fixture.js';

describe('the Kafka bus', () => describeBusContract([process.env.BRAID_TEST_KAFKA.trim()]));

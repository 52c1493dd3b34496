import { Option } from '@commander-js/extra-typings';
import type { Broker } from '@permledger/kafka';
import type { Cli } from '../../frame/cli.ts';

export function brokersOption(): Option<'--kafka <brokers>'> {
  return new Option('--kafka <brokers>', 'host:port list, or a kafka:// or kafkas:// URL').env('PERMLEDGER_KAFKA');
}

export async function ownBroker(cli: Cli, address: string): Promise<Broker> {
  const { openBroker } = await import('@permledger/kafka');
  return cli.own(openBroker(address));
}

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { orSkip, requireTool, startKafka } from '@permledger/infra/servers';
import kafkajs from 'kafkajs';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { parseConnection } from '../connection.ts';
import { collect, createTopic } from '../testing/index.ts';
import { commandTopics, topicsOf } from '../topics.ts';
import { openBroker } from './kafkajs-broker.ts';

const PASSWORD = 'p@ss:w/rd?';
const folder = mkdtempSync(join(tmpdir(), 'permledger-tls-'));
const [cert, key, keystore] = ['cert.pem', 'key.pem', 'keystore.pem'].map((name) => join(folder, name));
const LOGIN = 'org.apache.kafka.common.security';

const kafka = await orSkip('Kafka with TLS, SASL and ACLs', async () => {
  await requireTool('openssl');
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'pipe' });
  writeFileSync(keystore, Buffer.concat([readFileSync(key), readFileSync(cert)]));
  return startKafka({
    scram: [`SCRAM-SHA-256=[name=acme,password=${PASSWORD}]`, `SCRAM-SHA-512=[name=acme,password=${PASSWORD}]`],
    settings: {
      'listener.security.protocol.map': 'CLIENT:SASL_SSL,INTERNAL:PLAINTEXT,CONTROLLER:PLAINTEXT',
      'ssl.keystore.type': 'PEM',
      'ssl.keystore.location': keystore,
      'ssl.truststore.type': 'PEM',
      'ssl.truststore.location': cert,
      'listener.name.client.ssl.client.auth': 'required',
      'listener.name.client.sasl.enabled.mechanisms': 'PLAIN,SCRAM-SHA-256,SCRAM-SHA-512',
      'listener.name.client.plain.sasl.jaas.config': `${LOGIN}.plain.PlainLoginModule required user_admin="admin" user_acme="${PASSWORD}";`,
      'listener.name.client.scram-sha-256.sasl.jaas.config': `${LOGIN}.scram.ScramLoginModule required;`,
      'listener.name.client.scram-sha-512.sasl.jaas.config': `${LOGIN}.scram.ScramLoginModule required;`,
      'authorizer.class.name': 'org.apache.kafka.metadata.authorizer.StandardAuthorizer',
      'super.users': 'User:admin;User:ANONYMOUS',
    },
  });
});
afterAll(async () => {
  await kafka?.dispose();
  rmSync(folder, { recursive: true });
});

const address = (user: string, password: string, sasl: string, files = `ca=${cert}&cert=${cert}&key=${key}`) =>
  `kafkas://${user}:${encodeURIComponent(password)}@${kafka!.url}?sasl=${sasl}&${files}`;

async function using(url: string, work) {
  const broker = openBroker(url);
  try {
    return await work(broker);
  } finally {
    await broker.close();
  }
}

describe.skipIf(!kafka).concurrent('a broker with TLS, SASL and ACLs', () => {
  it.each(['plain', 'scram-sha-256', 'scram-sha-512'])('lets a client in by %s', async (sasl) => {
    await expect(using(address('acme', PASSWORD, sasl), (broker) => broker.ensureTopics([]))).resolves.toEqual([]);
  });

  it.each([
    ['a wrong password', () => address('acme', 'wrong', 'plain'), /authentication failed/i],
    ['a certificate that is not trusted', () => address('acme', PASSWORD, 'plain', ''), /self-signed certificate/],
  ])('names %s as the cause', async (_, url, cause) => {
    await expect(using(url(), (broker) => broker.ensureTopics([]))).rejects.toThrow(cause);
  });

  it('confines a principal to one org with the ACLs in the docs, and needs no right to create topics', async () => {
    const [acme, other] = [topicsOf('acme').commands, topicsOf('acme-2').commands];
    await using(address('admin', 'admin', 'plain'), async (broker) => {
      await broker.ensureTopics(commandTopics('acme'));
      await createTopic(broker, acme);
      await createTopic(broker, other);
    });
    await allowPrefix('User:acme', 'permledger.acme.');

    await using(address('acme', PASSWORD, 'scram-sha-512'), async (broker) => {
      await vi.waitFor(() => broker.lag(acme, topicsOf('acme').commandGroup), { timeout: 30_000 });
      expect(await broker.ensureTopics(commandTopics('acme'))).toEqual([expect.stringContaining('cannot be read')]);
      await broker.send(acme, [{ value: 'mine' }]);
      expect(String((await broker.last(acme))?.value)).toBe('mine');
      await expect(broker.send(other, [{ value: 'not mine' }])).rejects.toThrow(/not authorized/i);
      await expect(collect(broker, other, () => true)).rejects.toThrow(/not authorized/i);
    });
  });
});

async function allowPrefix(principal: string, resourceName: string) {
  const { AclOperationTypes: Operation, AclResourceTypes: Resource } = kafkajs;
  const { brokers, tls, sasl } = parseConnection(address('admin', 'admin', 'plain'));
  const admin = new kafkajs.Kafka({ brokers, ssl: tls, sasl, connectionTimeout: 10_000, logLevel: 0 }).admin();
  const rule = {
    principal,
    resourceName,
    host: '*',
    resourcePatternType: kafkajs.ResourcePatternTypes.PREFIXED,
    permissionType: kafkajs.AclPermissionTypes.ALLOW,
  };
  await admin.connect();
  await admin.createAcls({
    acl: [
      { ...rule, resourceType: Resource.TOPIC, operation: Operation.READ },
      { ...rule, resourceType: Resource.TOPIC, operation: Operation.WRITE },
      { ...rule, resourceType: Resource.GROUP, operation: Operation.READ },
    ],
  });
  await admin.disconnect();
}

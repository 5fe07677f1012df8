// The D-Bus client, against a real dbus-daemon, with GLib's gdbus as the other party.

import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Bus, BusError } from '../../src/platform/dbus/bus.ts';
import { MOST_MESSAGE_BYTES } from '../../src/platform/dbus/connection.ts';
import { loadLibdbus } from '../../src/platform/dbus/libdbus.ts';
import { Variant } from '../../src/platform/dbus/values.ts';
import { DAEMON, startPrivateBus } from '../support/private-bus.ts';
import { until } from '../support/processes.ts';

const NAME = 'org.example.Toy';
const TOY = { destination: NAME, path: '/toy', interface: NAME };
const named = (name) => ({ errorName: `org.freedesktop.DBus.Error.${name}` });
const echo = (signature) => ({ signature, handle: (body) => ({ signature, body }) });

test('every type reads and writes as GLib has it', async () => {
  const { session, connect } = await startPrivateBus();
  const server = await connect(NAME);
  let seen;
  const handle = (body) => ({ signature: 'v', body: (seen = body) });
  server.serve('/toy', NAME, { Echo: { signature: 'v', handle } });
  const text =
    "<(byte 0xff, true, int16 -2, uint16 3, -4, uint32 4294967295, int64 -6, uint64 18446744073709551615, 0.5, 'é🐧', objectpath '/a', signature 'ai', [(1, [byte 0x02])], @as [], {'k': <[<1>]>})>";
  const words = ['call', '--session', '-d', NAME, '-o', '/toy', '-m', `${NAME}.Echo`, text];
  const gdbus = session.start('gdbus', words);
  await gdbus.exited;
  expect(gdbus.stdout()).toBe(`(${text},)\n`);
  const numbers = [255, true, -2, 3, -4, 2 ** 32 - 1, -6n, 2n ** 64n - 1n, 0.5];
  const dict = new Map([['k', new Variant('av', [new Variant('i', 1)])]]);
  const values = [...numbers, 'é🐧', '/a', 'ai', [[1, [2]]], [], dict];
  expect(seen).toStrictEqual([new Variant('(ybnqiuxtdsoga(iay)asa{sv})', values)]);
});

test('bad arguments and failed calls are errors, and the connection lives on', async () => {
  const { session, connect } = await startPrivateBus((home) => {
    mkdirSync(join(home, 'services'));
    const service = `[D-BUS Service]\nName=org.example.Idle\nExec=/bin/touch ${home}/started\n`;
    writeFileSync(join(home, 'services/org.example.Idle.service'), service);
    return `<servicedir>${home}/services</servicedir>`;
  });
  const [server, client] = [await connect(NAME), await connect()];
  const Fail = { signature: '', handle: () => JSON.parse('{') };
  server.serve('/toy', NAME, { Echo: echo('s'), Fail });
  const call = (changes) => client.call({ ...TOY, member: 'Echo', ...changes });
  const badValues = [
    ['s', 'a\0b'],
    ['s', 1],
    ['y', 256],
    ['i', 0.5],
    ['x', 1],
    ['b', 1],
    ['o', 'a'],
    ['g', '('],
    ['h', 0],
    ['(', []],
    ['as', 'text'],
    ['(ii)', [1]],
    ['a{sv}', new Map([['k', 1]])],
    ['v', new Variant('ii', 1)],
  ];
  for (const changes of [
    ...badValues.map(([signature, value]) => ({ signature, body: [value] })),
    ...['destination', 'path', 'interface', 'member'].map((key) => ({ [key]: '?' })),
    { signature: 'i', body: [1] },
  ]) {
    await expect(call(changes)).rejects.toMatchObject(named('InvalidArgs'));
  }
  await expect(call({ member: 'toString' })).rejects.toMatchObject(named('UnknownMethod'));
  await expect(call({ member: 'Fail' })).rejects.toMatchObject(named('Failed'));
  await expect(call({ destination: 'org.example.Idle' })).rejects.toMatchObject(
    named('NameHasNoOwner'),
  );
  expect(existsSync(join(session.home, 'started'))).toBe(false);
  // More than a socket takes at once.
  const body = ['x'.repeat(MOST_MESSAGE_BYTES / 2)];
  expect(await call({ signature: 's', body })).toEqual(body);
});

test('names are watched, signals come from their sender only, and closing sends what waits', async () => {
  const { session, connect } = await startPrivateBus();
  const watcher = await connect();
  const heard: unknown[] = [];
  const ring = { path: '/toy', interface: NAME, member: 'Ring' };
  watcher.watchName(NAME, (owner) => heard.push(owner));
  watcher.onSignal({ ...ring, sender: NAME }, () => heard.push('an impostor'));
  watcher.onSignal(ring, ([word]) => heard.push(word));
  watcher.serve('/toy', NAME, {
    Note: { signature: 's', handle: ([word]) => void heard.push(word) },
  });
  await until('no owner', () => heard.length === 1);
  const owner = await connect(NAME);
  const words = ['emit', '-e', '-d', watcher.name!, '-o', '/toy', '-s', `${NAME}.Ring`, 'rung'];
  await session.start('gdbus', words).exited;
  await until('the signal', () => heard.includes('rung'));
  owner.close();
  await until('the owner to go', () => heard.length === 4);
  const hasty = Bus.openSession(session.env, () => {});
  hasty.send({ ...TOY, destination: watcher.name!, member: 'Note', signature: 's', body: ['bye'] });
  hasty.close();
  await until('the note', () => heard.length === 5);
  expect(heard).toEqual([null, owner.name, 'rung', null, 'bye']);
});

test('the bus is found in the runtime folder, and nothing but a socket is tried', async () => {
  const { session } = await startPrivateBus();
  const odd = join(session.home, 'a b,é;');
  symlinkSync(session.env.XDG_RUNTIME_DIR!, odd);
  const bus = Bus.openSession({ XDG_RUNTIME_DIR: odd }, () => {});
  onTestFinished(() => bus.close());
  expect((await bus.call({ ...DAEMON, member: 'ListNames' }))[0]).toContain(bus.name);

  const open = (env) => () => Bus.openSession(env, () => {});
  expect(open({})).toThrow('DBUS_SESSION_BUS_ADDRESS is not set');
  expect(open({ XDG_RUNTIME_DIR: session.home })).toThrow('cannot reach the session bus');
  expect(open({ DBUS_SESSION_BUS_ADDRESS: 'unix:nonsense' })).toThrow(BusError);
  const program = `unixexec:path=/bin/touch,argv1=${session.home}/started`;
  expect(open({ DBUS_SESSION_BUS_ADDRESS: program })).toThrow('names no unix: socket');
  expect(() => loadLibdbus('libdbus-0.so.0')).toThrow(/cannot load .*install libdbus-1-3/);
});

test('an oversized message, a bus that stalls and one that dies each end in one loss', async () => {
  const { session, daemon, connect } = await startPrivateBus();
  const [flooded, client, flooder] = [await connect(NAME), await connect(), await connect()];
  const flood = { ...TOY, member: 'Echo', signature: 's', body: ['x'.repeat(MOST_MESSAGE_BYTES)] };
  await expect(client.call(flood)).rejects.toThrow(BusError);
  expect(flooded.losses).toEqual(['the session bus hung up, or sent over 1 MiB']);

  daemon.child.kill('SIGSTOP');
  const losses: string[] = [];
  Bus.openSession(session.env, (reason) => losses.push(reason));
  Bus.openSession(session.env, (reason) => losses.push(reason)).close();
  flooder.send(flood);
  const getId = { ...DAEMON, member: 'GetId' };
  await expect(client.call(getId)).rejects.toMatchObject(named('NoReply'));
  await until('both to give up', () => losses.length > 0 && flooder.losses.length > 0);
  expect([...losses, ...flooder.losses]).toEqual(Array(2).fill('the session bus does not answer'));

  const unanswered = client.call(getId, 60_000);
  daemon.child.kill('SIGKILL');
  await expect(unanswered).rejects.toMatchObject(named('Disconnected'));
  await expect(client.call(getId)).rejects.toMatchObject(named('Disconnected'));
  client.send(getId);
  expect(client.losses).toHaveLength(1);
});

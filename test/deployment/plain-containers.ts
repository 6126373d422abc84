import { cleanEnv, Platform, scratchDir } from '@ballast/testing/platform';
import { ROOT } from '@ballast/testing/shared';
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { brokerBinary } from '../../services/cli/src/up/broker-binary';
import { freePort, LOOPBACK } from '../../services/cli/src/up/ports';

export interface Container {
  host: string;
  command: string[];
  env: Record<string, string>;
  /** What stands on this machine for each path that is mounted into the container. */
  mounts?: Record<string, string>;
}

export const RUNTIME_STAGE = readFileSync(join(ROOT, 'deploy/Dockerfile'), 'utf8')
  .split(/^FROM /m)
  .at(-1);
export const ENTRYPOINT: string[] = JSON.parse(/^ENTRYPOINT (.*)/m.exec(RUNTIME_STAGE)[1]);

/** Below the range from which the system gives ports to outgoing connections. */
async function sparePorts(count: number) {
  const ports = new Set<number>();
  while (ports.size < count) {
    const port = await freePort(22_000 + Math.floor(Math.random() * 10_000));
    if (port) ports.add(port);
  }
  return [...ports];
}

/** Lays out the files that the image holds, and the commands that are on its path. */
function assembleImage(folder: string) {
  mkdirSync(join(folder, 'app'));
  for (const [, from, to] of RUNTIME_STAGE.matchAll(/^COPY --from=build \/app\/(\S+) (\S+)/gm)) {
    if (from === 'node_modules') symlinkSync(join(ROOT, from), join(folder, 'app', to));
    else cpSync(join(ROOT, from), join(folder, 'app', to), { recursive: true });
  }
  const [, target, name] = /^RUN ln -s (\S+) \/usr\/local\/bin\/(\S+)/m.exec(RUNTIME_STAGE);
  mkdirSync(join(folder, 'bin'));
  symlinkSync(join(folder, target), join(folder, 'bin', name));
  if (brokerBinary() !== 'nats-server') symlinkSync(brokerBinary(), join(folder, 'bin/nats-server'));
}

/** Runs containers' commands as plain processes. Only addresses and mounted paths change: each becomes a local one. */
export class PlainContainers {
  readonly folder = scratchDir();
  output = '';
  private readonly ports = new Map<string, number>();
  private readonly running = new Map<string, { child: ChildProcess; closed: Promise<unknown> }>();

  private constructor(private readonly spare: number[]) {
    assembleImage(this.folder);
  }

  static async create() {
    return new PlainContainers(await sparePorts(24));
  }

  /** The loopback port that stands for a container's port. */
  port(host: string, port: number | string) {
    const key = `${host}:${port}`;
    if (!this.ports.has(key)) this.ports.set(key, this.spare.pop());
    return this.ports.get(key);
  }

  volume(name: string) {
    mkdirSync(join(this.folder, 'volumes', name), { recursive: true });
    return join(this.folder, 'volumes', name);
  }

  local({ host, mounts = {} }: Container, text: string) {
    const address = (_: string, name: string, port: string) =>
      `${LOOPBACK}:${this.port(['0.0.0.0', LOOPBACK].includes(name) ? host : name, port)}`;
    return Object.entries(mounts).reduce(
      (result, [inside, outside]) => result.replace(new RegExp(`(?<=^|[\\s"])${inside}\\b`, 'g'), outside),
      text.replace(/([\w.-]+):(\d{4,5})\b/g, address),
    );
  }

  settingsOf(container: Container): Record<string, string> {
    const { host, env } = container;
    return {
      ...Object.fromEntries(Object.entries(env).map(([name, value]) => [name, this.local(container, `${value}`)])),
      ...(env.BALLAST_PORT && { BALLAST_HOST: LOOPBACK, BALLAST_PORT: String(this.port(host, env.BALLAST_PORT)) }),
      BALLAST_REPLICA_NAME: host,
    };
  }

  private invocation(container: Container, command: string[]) {
    const [program, ...args] = command.map((part) => this.local(container, part));
    const PATH = `${join(this.folder, 'bin')}${delimiter}${process.env.PATH}`;
    const env = { ...cleanEnv(), PATH, BALLAST_COMPUTE_NICE: '1', ...this.settingsOf(container) };
    return [program, args, { env, cwd: join(this.folder, 'app') }] as const;
  }

  start(container: Container) {
    const child = spawn(...this.invocation(container, container.command));
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => (this.output += `${container.host}: ${chunk}`));
    }
    this.running.set(container.host, { child, closed: once(child, 'close') });
  }

  /** Runs a command to its end, as `docker exec` would. */
  exec(container: Container, command = container.command) {
    const [program, args, options] = this.invocation(container, command);
    return spawnSync(program, args, { ...options, encoding: 'utf8', timeout: 120_000 });
  }

  /** Gives the exit code and the signal. */
  kill(host: string, signal: NodeJS.Signals = 'SIGKILL') {
    const { child, closed } = this.running.get(host);
    child.kill(signal);
    return closed;
  }

  /** The requests of `Platform`, sent to a gateway that runs here. */
  apiOf({ host, env }: Container): Platform {
    const api = Object.create(Platform.prototype);
    const verb = (method: string) => (path: string, body?: unknown) => api.call(method, path, body);
    const url = `http://${LOOPBACK}:${this.port(host, env.BALLAST_PORT)}`;
    return Object.assign(api, {
      url,
      token: env.BALLAST_ADMIN_TOKEN,
      get: verb('GET'),
      put: verb('PUT'),
      post: verb('POST'),
    });
  }

  async stop() {
    await Promise.all([...this.running.keys()].map((host) => this.kill(host)));
    rmSync(this.folder, { recursive: true, force: true });
  }
}

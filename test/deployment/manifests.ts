import { ROOT } from '@ballast/testing/shared';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse, parseAllDocuments } from 'yaml';
import { ENTRYPOINT, type Container, type PlainContainers } from './plain-containers';

const read = (file: string) => readFileSync(join(ROOT, 'deploy', file), 'utf8');
const { namespace, resources, configMapGenerator } = parse(read('kustomization.yaml'));

const MANIFESTS = resources.flatMap((file: string) => parseAllDocuments(read(file)).map((document) => document.toJS()));

export const allOf = (kind: string) => MANIFESTS.filter((manifest) => manifest.kind === kind);
export const manifest = (kind: string, name: string) => allOf(kind).find(({ metadata }) => metadata.name === name);
export const podOf = ({ spec }) => (spec.jobTemplate?.spec ?? spec).template.spec;

/** The name under which the cluster knows a headless service. */
export const domainOf = (service: string) => `${service}.${namespace}.svc.cluster.local`;

/** A workload's container as the kubelet would set it up. `secrets` is a folder that make-secrets.sh has filled. */
export function containerOf(workload, podName: string, world: PlainContainers, secrets: string): Container {
  const {
    containers: [container],
    volumes,
  } = podOf(workload);
  const env = Object.assign(
    {},
    ...(container.envFrom ?? []).map(({ configMapRef }) => manifest('ConfigMap', configMapRef.name).data),
  );
  for (const { name, value, valueFrom: { secretKeyRef: secret, fieldRef: field } = {} } of container.env) {
    if (secret) env[name] = readFileSync(join(secrets, secret.name, secret.key), 'utf8');
    else if (field) env[name] = { 'metadata.name': podName }[field.fieldPath];
    else env[name] = value.replace(/\$\((\w+)\)/g, (_: string, earlier: string) => env[earlier]);
  }

  function sourceOf(volume: string) {
    const { secret, configMap, persistentVolumeClaim: claim } = volumes.find(({ name }) => name === volume) ?? {};
    if (secret) return join(secrets, secret.secretName);
    if (!configMap) return world.volume(claim?.claimName ?? `${volume}-${podName}`);
    return join(ROOT, 'deploy', dirname(configMapGenerator.find(({ name }) => name === configMap.name).files[0]));
  }

  const { serviceName } = workload.spec;
  return {
    host: serviceName ? `${podName}.${domainOf(serviceName)}` : podName,
    command: [...(container.command ?? ENTRYPOINT), ...(container.args ?? [])],
    env,
    mounts: Object.fromEntries(container.volumeMounts.map(({ name, mountPath }) => [mountPath, sourceOf(name)])),
  };
}

const KEEP_MS = 60_000;

export function saveFile(name: string, content: Blob): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}

export function saveJson(name: string, value: unknown): void {
  saveFile(name, new Blob([JSON.stringify(value, null, 2)], { type: 'application/json' }));
}

/** Saves an answer under the name that the server gave it. */
export async function saveResponse(response: Response): Promise<void> {
  const header = response.headers.get('content-disposition') ?? '';
  const encoded = /filename\*=UTF-8''([^;"]+)$/i.exec(header)?.[1];
  const plain = /filename=(?:"((?:[^"\\]|\\.)*)"|([^;]+))/.exec(header);
  const name = encoded ? decodeURIComponent(encoded) : (plain?.[1]?.replace(/\\(.)/g, '$1') ?? plain?.[2]);
  saveFile(name ?? 'ballast', await response.blob());
}

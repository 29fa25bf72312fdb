import { openCodePlugin } from '../../adapter/installed.js';
import type { HookJob, Output } from '../platform.js';

export function writeHooks({ id, handlers, location }: HookJob, out: Output): void {
  const up = out.home ? '..' : '../..';
  out.file(
    `.opencode/plugins/aix-${id}.js`,
    openCodePlugin(handlers, { adapter: `${up}/${location.adapter}`, spec: `${up}/${location.spec}` }),
  );
}

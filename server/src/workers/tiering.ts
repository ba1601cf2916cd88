import { setFlagsFromString } from 'node:v8';

/**
 * By default V8 optimises so much of HiGHS that this slows the first solve, and Node cannot exit
 * until the queue is empty. The flag holds for the whole process, so the library does not set it.
 */
export function optimiseOnlyHotWebAssembly(): void {
  setFlagsFromString('--wasm-tiering-budget=13000000');
}

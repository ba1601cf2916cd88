// Runs the mocha suite in desktop VS Code, which @vscode/test-electron downloads.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { main, ROOT } from '../../scripts/programs.mjs';

await main(async () => {
  const expected = await downloadAndUnzipVSCode(process.env.FVSG_VSCODE_VERSION ?? 'stable');
  // On macOS, VS Code 1.110 renamed its program. The test-electron that knows this needs Node 22.
  const program = fs.existsSync(expected) ? expected : path.join(path.dirname(expected), 'Code');
  // VS Code puts a socket in this folder, and a socket's path must be short.
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'fvsg-'));
  try {
    await runTests({
      vscodeExecutablePath: program,
      extensionDevelopmentPath: ROOT,
      extensionTestsPath: path.join(import.meta.dirname, 'suite/index.cjs'),
      launchArgs: ['--disable-extensions', `--user-data-dir=${profile}`],
    });
  } finally {
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
});

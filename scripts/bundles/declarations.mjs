// Writes the library's declarations as one file that names no internal type. A bundler of
// declarations would copy in the tables that the names of problems and algorithms come from.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

// `import` would first scan this very large module for its exports.
const ts = createRequire(import.meta.url)('typescript');

const LIBRARY = 'server/src/library';

async function loadChoices() {
  const { outputFiles } = await build({
    entryPoints: [`${LIBRARY}/choices.ts`],
    bundle: true,
    format: 'esm',
    write: false,
  });
  const module = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return module.CHOICES;
}

/** The declarations of one file, without the lines that refer to our other files. */
function declarationsOf(fileName) {
  const source = fs.readFileSync(`${LIBRARY}/${fileName}`, 'utf8');
  const { outputText, diagnostics } = ts.transpileDeclaration(source, { fileName });
  if (diagnostics.length > 0) {
    const reason = ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n');
    throw new Error(`${LIBRARY}/${fileName}: ${reason}`);
  }
  return outputText.replace(/^(import|export) .* from '\..*\n/gm, '');
}

export async function writeDeclarations() {
  const choices = await loadChoices();
  const unionOf = (name) => choices[name].map((value) => `'${value}'`).join(' | ');
  const types = declarationsOf('types.ts').replace(/Choice<'(\w+)'>/g, (_, name) => unionOf(name));
  fs.mkdirSync('dist/types/library', { recursive: true });
  fs.writeFileSync('dist/types/library/index.d.ts', declarationsOf('index.ts') + types);
}

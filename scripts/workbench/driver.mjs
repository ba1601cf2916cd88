// Uses the workbench as a person would, through the keyboard and the mouse.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../programs.mjs';
import { openBrowser, startSandbox } from './sandbox.mjs';
import { addressFor, QUIET_SETTINGS, settingsFileOf } from './serve.mjs';

const SETTINGS = {
  ...QUIET_SETTINGS,
  'security.workspace.trust.startupPrompt': 'never',
  'security.workspace.trust.banner': 'never',
  'files.exclude': { '.vscode': true },
  'files.autoSave': 'off',
  'files.hotExit': 'off',
  'editor.hover.delay': 50,
  'workbench.reduceMotion': 'on',
};
/** A cold start on busy cores is slow. */
const START = { timeout: 120_000 };

const plain = (text) => text.replaceAll('\u00a0', ' ');

/** Runs in the page: the middle of the first `word` in the editor's visible text. */
function locateWord(lines, { word, line }) {
  const rows = [...lines.children].sort((a, b) => a.offsetTop - b.offsetTop);
  const escaped = word.replace(/[^\p{L}\p{N}\s]/gu, (c) => `\\u{${c.codePointAt(0).toString(16)}}`);
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])${escaped}(?![\\p{L}\\p{N}])`, 'u');
  for (const row of line ? [rows[line - 1]] : rows) {
    const spans = [...row.querySelectorAll('span > span:not([class*="dyn-rule"])')];
    const text = spans.map((span) => span.textContent.replaceAll('\u00a0', ' ')).join('');
    const match = line || !text.startsWith('#') ? pattern.exec(text) : null;
    let offset = match ? match.index + (word.length >> 1) : Infinity;
    for (const { firstChild: node } of spans) {
      if (offset < (node?.length ?? 0)) {
        const range = row.ownerDocument.createRange();
        range.setStart(node, offset);
        range.setEnd(node, offset + 1);
        const box = range.getBoundingClientRect();
        return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      }
      offset -= node?.length ?? 0;
    }
  }
  throw new Error(`The editor does not show "${word}".`);
}

export class Workbench {
  /** A whole workbench for a script. Tests share one through `useWorkbench`. */
  static async start(contextOptions) {
    const sandbox = await startSandbox();
    const workbench = await new Workbench().connect(sandbox.site, contextOptions);
    workbench.stop = async () => {
      await workbench.browser.close();
      await sandbox.stop();
    };
    return workbench;
  }

  async connect(site, contextOptions) {
    Object.assign(this, { site, folder: site.folder }, await openBrowser(site, contextOptions));
    fs.writeFileSync(settingsFileOf(site.profile), JSON.stringify(SETTINGS));
    fs.mkdirSync(path.join(site.folder, '.vscode'), { recursive: true });
    this.setSettings({});
    await this.page.goto(addressFor(site.origin, site.folder), START);
    await this.page.locator('.explorer-folders-view').waitFor(START);
    return this;
  }

  /** Replaces the folder's settings: code-server notices no outside change to the user's. */
  setSettings(settings) {
    const text = JSON.stringify(settings);
    if (text !== this.settingsText) this.writeFile('.vscode/settings.json', text);
    this.settingsText = text;
  }

  writeFile(name, content) {
    fs.writeFileSync(path.join(this.folder, name), content);
  }

  /** Writes the file, if given its content, and opens it. An .fvsg file is ready on return. */
  async openFile(name, content) {
    if (content !== undefined) this.writeFile(name, content);
    await this.quickOpen(path.join(this.folder, name), name);
    await this.page.locator('.tab.active', { hasText: name }).first().waitFor();
    if (name.endsWith('.fvsg')) await this.lens('').waitFor(START);
  }

  /** Runs a palette entry, such as `fvsg: Show Graph`. */
  command(title) {
    return this.quickOpen(`>${title}`, title);
  }

  async quickOpen(input, label) {
    const box = this.page.locator('.quick-input-widget input[type=text]');
    // A webview takes the focus when it has loaded, and that closes the palette.
    for (let triesLeft = 6; ; triesLeft--) {
      try {
        await this.page.keyboard.press('F1');
        await box.fill(input, { timeout: 5000 });
        await this.row(label).click({ trial: true, timeout: 5000 });
        // Only what comes before the real click is repeated, so no command runs twice.
        if (await box.isVisible()) break;
      } catch (error) {
        if (triesLeft === 0) throw error;
      }
    }
    await this.pick(label);
  }

  /** Chooses from the open quick pick. */
  pick(label) {
    return this.row(label).click();
  }

  row(label) {
    const rows = this.page.locator('.quick-input-list .monaco-list-row');
    return rows.filter({ has: this.page.locator('.label-name', { hasText: label }) }).first();
  }

  /** Answers the open input box or file dialog. */
  async answer(text) {
    await this.page.locator('.quick-input-widget input[type=text]').fill(text);
    await this.page.keyboard.press('Enter');
  }

  /** The leftmost text editor. */
  get editor() {
    return this.page.locator('.editor-instance > .monaco-editor').first();
  }

  lens(text) {
    const lenses = this.editor.locator('.codelens-decoration > :is(a, span[id], span[title])');
    return lenses.filter({ hasText: text, visible: true }).first();
  }

  async clickLens(text) {
    await this.dismissHover();
    await this.lens(text).click();
  }

  async dismissHover() {
    await this.page.mouse.move(700, 5);
    await this.page.locator('.monaco-editor .monaco-hover:visible').waitFor({ state: 'hidden' });
  }

  /** `line` counts visible lines from 1. Without it, comment lines are passed over. */
  locate(word, line) {
    return this.editor.locator('.view-lines').first().evaluate(locateWord, { word, line });
  }

  async clickWord(word, line) {
    await this.dismissHover();
    const { x, y } = await this.locate(word, line);
    await this.page.mouse.click(x, y);
  }

  /** Points at a word and gives the hover's text. Use `expect.poll` to wait for a value. */
  async hover(word, line) {
    const hover = this.page.locator('.monaco-editor .monaco-hover:visible');
    // A lens or a hint that arrives meanwhile moves the word from under the pointer.
    for (let triesLeft = 10; ; triesLeft--) {
      await this.dismissHover();
      const { x, y } = await this.locate(word, line);
      await this.page.mouse.move(x, y, { steps: 2 });
      try {
        const loaded = hover.filter({ hasText: /\S/, hasNotText: 'Loading...' });
        return plain(await loaded.innerText({ timeout: 2000 }));
      } catch (error) {
        if (triesLeft === 0) throw error;
      }
    }
  }

  /** Adds text at the end of the file, as a paste would. */
  async append(text) {
    await this.page.keyboard.press('Control+1');
    await this.page.keyboard.press('Control+End');
    await this.page.evaluate((content) => navigator.clipboard.writeText(content), text);
    await this.page.keyboard.press('Control+V');
  }

  /** The visible text of the editor, without inlay hints. */
  async text() {
    const lines = await this.editor.locator('.view-lines .view-line').evaluateAll((rows) =>
      rows
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((row) => [...row.querySelectorAll('span > span:not([class*="dyn-rule"])')])
        .map((spans) => spans.map((span) => span.textContent).join('')),
    );
    return plain(lines.join('\n'));
  }

  notification(text) {
    return this.page.locator('.notification-toast', { hasText: text }).first();
  }

  /** The page inside the visible webview. */
  webview() {
    return this.page.frameLocator('iframe.webview.ready:visible').frameLocator('#active-frame');
  }

  /** Saves a picture under out/screenshots, and gives its path. */
  async screenshot(name) {
    const file = path.join(ROOT, 'out/screenshots', `${name.replace(/[^\w.-]+/g, '-')}.png`);
    await this.page.screenshot({ path: file });
    return file;
  }

  /** Closes every editor without saving, and restores the settings. */
  async reset() {
    this.setSettings({});
    await this.page.keyboard.press('Escape');
    const tabs = this.page.locator('.tabs-container .tab');
    for (let open = await tabs.count(); open > 0; open = await tabs.count()) {
      // A middle click closes a tab without showing it, so a hidden webview does not load again.
      const dirty = (await tabs.last().getAttribute('class')).includes('dirty');
      await tabs.last().click({ button: dirty ? 'left' : 'middle' });
      if (dirty) await this.command('View: Revert and Close Editor');
      await tabs.nth(open - 1).waitFor({ state: 'detached' });
    }
    if (await this.notification('').count()) await this.command('Clear All Notifications');
  }
}

import type { Locator, Page } from '@playwright/test';
import { expect } from '../harness';

/** The designer as an author sees it: everything is found by its role and name. */
export class Designer {
  readonly nav: Locator;
  readonly main: Locator;
  readonly preview: Locator;
  readonly dialog: Locator;
  /** The counts in the status bar. */
  readonly problems: Locator;
  readonly problemList: Locator;
  readonly saveState: Locator;
  readonly source: Locator;
  /** The lines of an inline diff, old and new. */
  readonly diff: Locator;

  constructor(readonly page: Page) {
    this.nav = page.getByRole('navigation');
    this.main = page.getByRole('main');
    this.preview = page.getByRole('complementary', { name: 'Preview' });
    this.dialog = page.locator('.modal').last();
    this.problems = page.getByRole('region', { name: 'Problems', exact: true });
    this.problemList = page.getByRole('region', { name: 'List of problems' });
    this.saveState = page.getByTestId('save-state');
    this.source = page.locator('.monaco-editor .view-lines').first();
    this.diff = page.locator('.file-diff .editor.modified');
  }

  field(name: string) {
    return this.page.getByRole('textbox', { name, exact: true });
  }

  /** A picker that looks like a field is a combo box. */
  button(name: string | RegExp) {
    return this.page
      .getByRole('button', { name, exact: true })
      .or(this.page.locator('button').and(this.page.getByRole('combobox', { name, exact: true })));
  }

  radio(name: string | RegExp) {
    return this.page.getByRole('radio', { name, exact: true });
  }

  /** A line of the preview's program. */
  line(text: string) {
    return this.preview.getByRole('button', { name: text, exact: true });
  }

  /** Replaces a field's text key by key. */
  async type(name: string, text: string) {
    await this.field(name).click();
    await this.page.keyboard.press('ControlOrMeta+A');
    await (text === '' ? this.page.keyboard.press('Delete') : this.page.keyboard.type(text));
  }

  async paste(field: Locator, text: string) {
    await field.evaluate((element, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  /** Opens a picker, searches, and takes the first option or the one named. */
  async choose(picker: string, query: string, option?: string | RegExp) {
    await this.button(picker).last().click();
    await this.search(query, option);
  }

  async search(query: string, option?: string | RegExp) {
    const search = this.page.locator('.search-list');
    await search.getByRole('combobox').fill(query);
    await (option ? search.getByRole('option', { name: option }).first().click() : this.page.keyboard.press('Enter'));
    await expect(search).toBeHidden();
  }

  async act(menu: string, item: string) {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async goTo(query: string) {
    await this.nav.getByRole('button', { name: 'Go to anything' }).click();
    await this.search(query);
  }

  async openProblems() {
    await this.problems.getByRole('button', { expanded: false }).click();
    await expect(this.problemList).toBeVisible();
  }

  async startFrom(starter: string) {
    await this.page.getByRole('button', { name: new RegExp(`^${starter}`) }).click();
  }

  /** Selects the first occurrence of a text in Monaco, with its Find. */
  async selectInSource(text: string) {
    await this.page.getByRole('textbox', { name: /^Source of/ }).focus();
    await this.page.keyboard.press(process.platform === 'darwin' ? 'Meta+ArrowUp' : 'Control+Home');
    await this.page.keyboard.press('ControlOrMeta+F');
    await this.page.getByRole('textbox', { name: 'Find', exact: true }).fill(text);
    await expect(this.page.locator('.find-widget .matchesCount')).toHaveText(/^1 of/);
    await this.page.keyboard.press('Escape');
  }
}

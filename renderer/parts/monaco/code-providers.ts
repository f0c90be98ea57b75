import type { ProfileFile } from '../../../shared/files/profile-file';
import type { NodeItem } from '../../../shared/profile/model';
import { describeForCode } from '../../../shared/source/code-hover';
import { useDocuments } from '../../state/documents';
import { currentFacts } from '../../state/plugin';
import { readNow } from '../../state/reading';
import { itemsAtCursor } from '../code/cursor';
import { asText, atPosition, modelFor, rangeOf } from './models';
import { CODE_LANGUAGES, monaco } from './monaco';

// In the plugin's code, an id explains itself and leads to its item.

async function itemsNamedAt(file: ProfileFile, offset: number): Promise<NodeItem[]> {
  await currentFacts();
  return itemsAtCursor(file, offset, { exactly: true });
}

monaco.languages.registerHoverProvider(CODE_LANGUAGES, {
  provideHover: atPosition(async (file, offset) => {
    const items = await itemsNamedAt(file, offset);
    const { design, table } = readNow();
    return items.length > 0 ? { contents: asText(describeForCode(design, table, items)) } : undefined;
  }),
});

monaco.languages.registerDefinitionProvider(CODE_LANGUAGES, {
  provideDefinition: atPosition(async (file, offset) => {
    const [item] = await itemsNamedAt(file, offset);
    // While its file is malformed, the item stands in an earlier text.
    if (!item || !useDocuments.getState().profile.files.includes(item.file)) return undefined;
    return { uri: modelFor(item.file).uri, range: rangeOf(item.file, item.element) };
  }),
});

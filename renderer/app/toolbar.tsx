import { ChevronDown, Languages, PanelLeft, PanelRight, Redo2, Undo2 } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { setVersion } from '../../shared/edits/apply';
import { COMMAND_IDS, COMMANDS, type CommandId } from '../../shared/host/commands';
import { showAddLanguage } from '../flows/labels/add-language';
import { EditField } from '../parts/fields/edit-field';
import { isDirty, useDocuments } from '../state/documents';
import { useLanguage, useNavigation } from '../state/navigation';
import { usePanes } from '../state/panes';
import { MenuButton, type MenuAction } from '../ui/menu-button';
import { CodePart } from './code-parts';
import { canRun, runCommand } from './commands';
import { HistoryButtons } from './history-buttons';
import { takesWholeWidth } from './screens';
import { shortcutText } from './shortcuts';

const toAction = (id: CommandId): MenuAction => ({
  text: COMMANDS[id].label,
  detail: shortcutText(id),
  disabled: !canRun(id),
  run: () => runCommand(id),
});

function languageActions(): MenuAction[] {
  const choices = useDocuments.getState().design.tables.map(({ language, file }) => ({
    text: language,
    detail: file.path,
    run: () => useNavigation.setState({ language }),
  }));
  return [...choices, { text: 'Add a language…', run: showAddLanguage }];
}

export function Toolbar(): ReactElement {
  const origin = useDocuments((state) => state.origin);
  const version = useDocuments((state) => state.profile.version ?? '');
  const dirty = useDocuments(isDirty);
  const language = useLanguage();
  const { showSidebar, showPreview } = usePanes();
  const isWide = useNavigation(takesWholeWidth);
  const fileActions = (): MenuAction[] => COMMAND_IDS.filter((id) => COMMANDS[id].menu === 'File').map(toAction);
  return (
    <header className="toolbar row">
      <CommandButton id="toggle-sidebar" icon={<PanelLeft />} pressed={showSidebar} />
      <HistoryButtons />
      <MenuButton
        label={`File: ${origin?.name}`}
        className="profile-name row"
        title={origin?.grant?.path}
        actions={fileActions}
      >
        <strong className="clip">{origin?.name}</strong>
        <ChevronDown className="muted" />
      </MenuButton>
      <span className="cells version" title="The profile’s version, in version.txt">
        <EditField
          label="Version"
          placeholder="No version"
          value={version}
          apply={(profile, text) => setVersion(profile, text.trim())}
        />
      </span>
      <span className="muted grow clip" data-testid="save-state">
        {dirty ? (
          <button
            className="link edited"
            title={`Show the unsaved changes (${shortcutText('view-changes')})`}
            onClick={() => runCommand('view-changes')}
          >
            ● Edited
          </button>
        ) : origin?.grant ? (
          'Saved'
        ) : (
          'Not saved yet'
        )}
      </span>
      <MenuButton label={`Language: ${language}`} className="button" actions={languageActions}>
        <Languages /> {language}
      </MenuButton>
      <CommandButton id="undo" icon={<Undo2 />} />
      <CommandButton id="redo" icon={<Redo2 />} />
      <CodePart name="run" />
      <CommandButton id="save" />
      <CommandButton id="export-zip" />
      <CommandButton id="upload" primary />
      <CommandButton id="toggle-preview" icon={<PanelRight />} pressed={showPreview && !isWide} disabled={isWide} />
    </header>
  );
}

interface CommandButtonProps {
  id: CommandId;
  icon?: ReactNode;
  primary?: boolean;
  pressed?: boolean;
  disabled?: boolean;
}

function CommandButton({ id, icon, primary, pressed, disabled }: CommandButtonProps): ReactElement {
  const enabled = useDocuments(() => canRun(id));
  const { label } = COMMANDS[id];
  const className = icon ? 'icon-button' : primary ? 'button primary' : 'button';
  return (
    <button
      className={className}
      aria-label={label}
      title={`${label} (${shortcutText(id)})`}
      aria-pressed={pressed}
      disabled={disabled || !enabled}
      onClick={() => runCommand(id)}
    >
      {icon ?? label}
    </button>
  );
}

import { Pencil } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { VIRTUAL_CONNECTION } from '../../../shared/host/controller';
import { Captioned } from '../../ui/layout';
import { Picker } from '../../ui/picker';
import { filterOptions, type Option } from '../../ui/search-list';
import { showConnectionDialog } from './connection-dialog';
import { ConnectionStatus } from './connection-status';
import { chooseConnection, resumeTarget, useConnection, useReadyTarget, useTarget } from './target';
import './controller.css';

export function SlotChooser({ disabled }: { disabled?: boolean }): ReactElement {
  const { connections, connection, slot, test } = useTarget();
  const [saved, ready] = [useConnection(), useReadyTarget()];
  useEffect(() => void resumeTarget(), []);

  const connectionOptions = (query: string): Option[] => {
    const all = [...connections, { id: VIRTUAL_CONNECTION, name: 'Virtual ISY', url: 'built in; no hardware needed' }];
    const options = all.map(({ id, name, url }) => ({
      text: name,
      detail: url,
      current: id === connection,
      choose: () => void chooseConnection(id),
    }));
    return [...filterOptions(options, query), { text: 'Add a controller…', choose: () => showConnectionDialog() }];
  };
  const slots = (test?.ok && test.value.slots) || [];
  const nameOf = (number: number): string =>
    [number, slots.find((each) => each.number === number)?.name].filter(Boolean).join(' · ');
  const slotOptions = (query: string): Option[] => {
    const numbers = new Set([
      ...(/^[1-9]\d{0,2}$/.test(query) ? [Number(query)] : []),
      ...slots.map(({ number }) => number),
    ]);
    const options = [...numbers].map((number) => ({
      text: nameOf(number),
      keywords: `${number}`,
      current: number === slot,
      choose: () => useTarget.setState({ slot: number }),
    }));
    return filterOptions(options, query);
  };

  return (
    <>
      <div className="fields">
        <Captioned caption="Controller">
          <div className="row">
            <Picker
              label="Controller"
              autoFocus
              disabled={disabled}
              placeholder="Search your connections"
              options={connectionOptions}
            >
              <span className="clip">{saved?.name ?? (connection ? 'Virtual ISY' : 'Choose…')}</span>
            </Picker>
            {saved && (
              <button
                type="button"
                className="icon-button"
                aria-label="Edit the connection"
                title="Edit the connection"
                disabled={disabled}
                onClick={() => showConnectionDialog(saved)}
              >
                <Pencil />
              </button>
            )}
          </div>
        </Captioned>
        <Captioned caption="Slot" help="The number under which the node server is installed">
          <Picker
            label="Slot"
            disabled={disabled || !ready.connection}
            placeholder="A node server’s name, or a number"
            empty="Type the slot’s number."
            options={slotOptions}
          >
            <span className="clip">{slot === undefined ? 'Choose…' : nameOf(slot)}</span>
          </Picker>
        </Captioned>
      </div>
      {connection === undefined && (
        <div className="row">
          <button type="button" className="button" onClick={() => showConnectionDialog()}>
            Add a controller…
          </button>
          <button type="button" className="button" onClick={() => void chooseConnection(VIRTUAL_CONNECTION)}>
            Use the virtual ISY
          </button>
        </div>
      )}
      <ConnectionStatus asksPassword />
    </>
  );
}

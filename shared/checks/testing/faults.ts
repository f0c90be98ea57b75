import { EDITORS, NLS, NODEDEFS, fromFiles } from '../../testing/profiles';

/** A profile that no rule objects to, not even with a hint. */
export const SOUND = {
  [NODEDEFS]: `<nodeDefs>
  <nodeDef id="PUMP" nls="PMP">
    <sts>
      <st id="ST" editor="MODE" />
      <st id="GV5" editor="FLOW_RATE" />
    </sts>
    <cmds>
      <sends>
        <cmd id="DON" />
      </sends>
      <accepts>
        <cmd id="RUN">
          <p id="ZONE" editor="MODE" init="ST" />
          <p id="MINS" editor="_45_0_R_0_60" />
        </cmd>
        <cmd id="FLUSH" />
      </accepts>
    </cmds>
  </nodeDef>
</nodeDefs>
`,
  [EDITORS]: `<editors>
  <editor id="MODE">
    <range uom="25" subset="0-2" nls="IX" />
  </editor>
  <editor id="FLOW_RATE">
    <range uom="7" min="0" max="40" step="0.5" prec="1" />
  </editor>
</editors>
`,
  [NLS]: `ND-PUMP-NAME = Pump
ND-PUMP-ICON = Irrigation
ST-PMP-GV5-NAME = Flow
CMD-PMP-RUN-NAME = Run
CMD-PMP-FLUSH-NAME = Flush
CMDPN-PMP-ZONE-NAME = Zone
CMDPN-PMP-MINS-NAME = Time
PGM-CMD-PMP-RUN-FMT = /ZONE//\${c} \${v}/ /MINS// for \${v}/
IX-0 = Off
IX-1 = On
IX-2 = Priming
`,
  'version.txt': '1\n',
};

/** The sound profile with the first occurrence of each text replaced. */
export function damaged(...pairs) {
  const texts = { ...SOUND };
  for (let index = 0; index < pairs.length; index += 2) {
    const path = Object.keys(texts).find((each) => texts[each].includes(pairs[index]));
    if (!path) throw new Error(`The sound profile does not hold ${pairs[index]}`);
    texts[path] = texts[path].replace(pairs[index], () => pairs[index + 1]);
  }
  return fromFiles(texts);
}

const SECOND_RANGE = '<range uom="7" min="0" max="1" />';
const VARIANT =
  '<nodeDef id="PUMP2" nls="PMP"><sts><st id="ST" editor="MODE"/><st id="GV5" editor="MODE"/></sts></nodeDef>';

/** A rule, the text that it points at, what its first fix does, and the damage. `undoes` gives the sound profile back. */
export const FAULTS = [
  ['xml-malformed', '“', 'undoes', 'id="ST" editor="MODE"', 'id=“ST” editor=”MODE”'],
  ['xml-malformed', '”', 'undoes', 'id="FLUSH"', 'id="FLUSH”'],
  ['xml-malformed', '=', 'undoes', 'id="MODE"', 'id=="MODE"'],
  ['xml-malformed', '</cmds>', 'undoes', '</sends>', '<sends/>'],
  ['xml-malformed', '2', 'undoes', 'uom="25"', 'uom=25'],
  ['xml-malformed', '--', 'fixes', '<sts>', '<sts><!-- a ---- b -->'],
  ['xml-malformed', '<?xml version="1.0"?>', 'fixes', '<editors>', '\n<?xml version="1.0"?><editors>'],
  ['xml-malformed', '</nodeDefs>', 'has no fix', '</nodeDef>', ''],
  ['editor-undefined', 'FLOWRATE', 'undoes', 'editor="FLOW_RATE"', 'editor="FLOWRATE"'],
  ['editor-undefined', 'TANK', 'fixes', 'editor="MODE"', 'editor="TANK"'],
  ['editor-undefined', '45_0_R_0_60', 'undoes', '_45_0', '45_0'],
  ['editor-undefined', 'st', 'has no fix', ' editor="MODE"', ''],
  ['encoded-id-invalid', '_45_R_0_60', 'undoes', '_45_0_R', '_45_R'],
  ['encoded-id-invalid', '_45_0_R_-5_60', 'fixes', 'R_0_60', 'R_-5_60'],
  ['id-duplicate', 'FLUSH', 'undoes', '<cmd id="FLUSH" />', '<cmd id="FLUSH" />\n<cmd id="FLUSH"/>'],
  ['id-duplicate', 'GV5', 'fixes', 'id="ST"', 'id="ST" editor="MODE" /><st id="GV5"'],
  ['id-duplicate', 'MODE', 'fixes', '</editors>', `<editor id="MODE">${SECOND_RANGE}</editor></editors>`],
  ['id-duplicate', 'ZONE', 'fixes', '<p id="MINS"', '<p id="ZONE" editor="MODE" /><p id="MINS"'],
  ['nls-malformed', 'IX-2 - Priming', 'undoes', 'IX-2 =', 'IX-2 -'],
  ['nls-malformed', 'CMD-PMP-RUN-NAME: Run', 'undoes', ' = Run', ': Run'],
  ['nls-malformed', '// modes', 'fixes', 'IX-0', '// modes\nIX-0'],
  [
    'merge-conflict',
    '<<<<<<< HEAD',
    'has no fix',
    'IX-1 = On',
    '<<<<<<< HEAD\nIX-1 = On\n=======\nIX-1 = Up\n>>>>>>> b',
  ],
  ['subset-invalid', '0-2_top', 'has no fix', '0-2', '0-2_top'],
  ['subset-invalid', 'subset=""', 'has no fix', '0-2', ''],
  ['subset-invalid', '2-0', 'undoes', '0-2', '2-0'],
  ['subset-invalid', '0-1', 'undoes', '0-2', '2,0-1'],
  ['range-invalid', '40', 'undoes', 'min="0" max="40"', 'min="40" max="0"'],
  ['range-invalid', 'range', 'has no fix', 'uom="7" ', ''],
  ['range-invalid', 'celsius', 'fixes', 'uom="7"', 'uom="celsius"'],
  ['range-invalid', '7', 'undoes', 'prec="1" />', `prec="1" />${SECOND_RANGE}`],
  ['range-invalid', '4O', 'has no fix', 'max="40"', 'max="4O"'],
  ['format-invalid', '}', 'undoes', 'for ${v}/', 'for ${v}'],
  ['format-invalid', '${c', 'undoes', '${c}', '${c'],
  ['init-unknown', '30', 'fixes', 'init="ST"', 'init="30"'],
  ['init-unknown', 'st', 'undoes', 'init="ST"', 'init="st"'],
  ['init-unknown', 'GV8', 'fixes', 'R_0_60"', 'R_0_60" init="GV8"'],
  ['nls-comment', '# checked', 'fixes', '= Pump', '= Pump  # checked'],
  ['nls-comment', '# for now', 'fixes', 'Irrigation', 'Irrigation # for now'],
  ['nls-conflict', 'IX-1', 'fixes', 'IX-2', 'IX-1 = Auto\nIX-2'],
  ['nls-key-invalid', 'CMD-PMP-FLUSH"-NAME', 'undoes', 'FLUSH-NAME', 'FLUSH"-NAME'],
  ['nls-key-invalid', 'CMD-PMP-FLUSH', 'undoes', 'FLUSH-NAME', 'FLUSH'],
  ['nls-key-invalid', 'CMD-PMP-FLUSH_NAME', 'undoes', 'FLUSH-NAME', 'FLUSH_NAME'],
  ['nls-key-invalid', ';IX-1', 'fixes', 'IX-2', ';IX-1 = Old\nIX-2'],
  ['range-unbounded', '7', 'fixes', ' min="0" max="40"', ''],
  ['range-unbounded', '25', 'fixes', ' subset="0-2"', ''],
  ['range-precision', '1', 'fixes', 'min="0" max="40" step="0.5"', 'subset="0-900"'],
  ['range-precision', '0.5', 'undoes', 'prec="1"', 'prec="0"'],
  ['index-unnamed', '25', 'fixes', 'uom="7"', 'uom="25"'],
  ['index-unnamed', '0-3', 'undoes', '0-2', '0-3'],
  ['index-unnamed', 'IX_', 'undoes', 'nls="IX"', 'nls="IX_"'],
  ['name-unreachable', '1-2', 'undoes', '0-2', '1-2'],
  ['name-unreachable', '0', 'undoes', '0-2', '0'],
  ['name-unreachable', '0,2', 'undoes', '0-2', '0,2'],
  ['unit-values', 'IX', 'fixes', 'uom="25" subset="0-2"', 'uom="68" subset="0-2,20"', 'IX-0', 'IX-20 = Smart\nIX-0'],
  ['unit-unknown', '270', 'has no fix', 'uom="7"', 'uom="270"'],
  ['unit-vague', '_56_0', 'has no fix', '</sts>', '<st id="CV" editor="_56_0" /></sts>'],
  ['label-missing', 'GV5', 'undoes', 'GV5-NAME', 'GV6-NAME'],
  ['label-missing', 'FLUSH', 'undoes', 'CMD-PMP-FLUSH', 'CMD-PUMP-FLUSH'],
  ['label-missing', 'FLUSH', 'fixes', 'CMD-PMP-FLUSH-NAME = Flush\n', ''],
  ['label-missing', 'PNP', 'undoes', 'nls="PMP"', 'nls="PNP"'],
  ['label-case', 'ST-pmp-GV5-NAME', 'undoes', 'ST-PMP', 'ST-pmp'],
  ['label-case', 'ix', 'undoes', 'nls="IX"', 'nls="ix"'],
  ['icon-unknown', 'Irigation', 'undoes', 'Irrigation', 'Irigation'],
  ['icon-unknown', 'A motion sensor', 'fixes', 'Irrigation', 'A motion sensor'],
  ['attribute-unknown', 'setp', 'undoes', 'step', 'setp'],
  ['attribute-unknown', 'NLS', 'undoes', 'nls="IX"', 'NLS="IX"'],
  ['attribute-unknown', 'NLS', 'undoes', 'nls="PMP"', 'NLS="PMP"'],
  ['attribute-unknown', 'nld', 'undoes', 'nls="IX"', 'nld="IX"'],
  ['attribute-unknown', 'INIT', 'undoes', 'init', 'INIT'],
  ['attribute-unknown', 'uom', 'fixes', 'id="GV5"', 'id="GV5" uom="7"'],
  ['attribute-unknown', 'hidden', 'fixes', 'id="GV5"', 'id="GV5" hidden="T"'],
  ['attribute-unknown', 'nls', 'undoes', ' nls="IX"', '', '<editor id="MODE"', '<editor id="MODE" nls="IX"'],
  ['flag-invalid', 'yes', 'fixes', 'id="GV5"', 'id="GV5" hide="yes"'],
  ['stray-content', 'pump -->', 'fixes', '<sts>', '<sts><!----> pump -->'],
  ['stray-content', 'cmd', 'has no fix', '<sends>', '<cmd id="QUERY" /><sends>'],
  ['stray-content', 'Send', 'undoes', '<sends>', '<Send>', '</sends>', '</Send>'],
  ['stray-content', 'prec', 'undoes', ' prec="1" />', '><prec>1</prec></range>'],
  ['format-missing', 'RUN', 'fixes', 'PGM-CMD-PMP-RUN-FMT', '# PGM-CMD-PMP-RUN-FMT'],
  ['format-parameter', 'MIN', 'undoes', '/MINS/', '/MIN/'],
  ['format-parameter', '/ZONE//${c} ${v}/', 'fixes', ' /MINS// for ${v}/', ''],
  ['format-variable', '$<v>', 'undoes', 'for ${v}', 'for $<v>'],
  ['format-variable', '${val}', 'has no fix', 'for ${v}', 'f\\u00FCr ${val}'],
  ['format-variable', '${op}', 'undoes', 'for ', 'for ${op}'],
  ['sends-parameter', 'p', 'fixes', '<cmd id="DON" />', '<cmd id="DON"><p id="" editor="MODE" /></cmd>'],
  ['id-invalid', 'FL USH', 'fixes', 'id="FLUSH"', 'id="FL USH"'],
  ['id-invalid', '_MODE', 'fixes', '</editors>', `<editor id="_MODE">${SECOND_RANGE}</editor></editors>`],
  ['editor-system', '_sys_notify_short', 'has no fix', 'editor="MODE"', 'editor="_sys_notify_short"'],
  [
    'variant-behind',
    'PUMP2',
    'has no fix',
    '</nodeDefs>',
    `${VARIANT}</nodeDefs>`,
    'IX-0',
    'ND-PUMP2-NAME = Big\nIX-0',
  ],
  ['nls-unused', 'CMD-PMP-GONE-NAME', 'undoes', 'IX-0', 'CMD-PMP-GONE-NAME = Gone\nIX-0'],
  ['link-undefined', 'NOPE', 'fixes', '</cmds>', '</cmds><links><rsp><link linkdef="NOPE"/></rsp></links>'],
  ['nls-duplicate', 'IX-1', 'undoes', 'IX-2', 'IX-1 = On\nIX-2'],
  ['editor-unused', 'SPARE', 'undoes', '</editors>', `<editor id="SPARE">${SECOND_RANGE}</editor></editors>`],
  ['precision-coarse', '0', 'fixes', 'uom="7"', 'uom="4"', 'step="0.5" prec="1"', 'prec="0"'],
  ['nls-non-ascii', 'Früh 💧', 'fixes', '= Run', '= Früh 💧'],
  ['old-firmware', '-1-2', 'has no fix', '0-2', '-1-2', 'IX-0', 'IX--1 = Unknown\nIX-0'],
];

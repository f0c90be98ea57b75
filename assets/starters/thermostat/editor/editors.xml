<editors>
  <!-- One range for each unit that the plugin may report in. -->
  <editor id="ROOM_TEMP">
    <range uom="17" min="-20" max="120" prec="1" />
    <range uom="4" min="-30" max="50" prec="1" />
  </editor>
  <editor id="SETPOINT">
    <range uom="17" min="45" max="90" step="1" prec="0" />
    <range uom="4" min="7" max="32" step="0.5" prec="1" />
  </editor>
  <!-- Unit 67 brings its own names. -->
  <editor id="MODE">
    <range uom="67" subset="0-3" />
  </editor>
  <editor id="PRESET">
    <range uom="25" subset="0-3" nls="IX_PRESET" />
  </editor>
  <editor id="MINUTES">
    <range uom="45" min="5" max="240" step="5" />
  </editor>
</editors>

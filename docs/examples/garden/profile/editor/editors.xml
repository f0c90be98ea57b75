<editors>
  <editor id="STATE">
    <range uom="25" subset="0-1" nls="IX_STATE" />
  </editor>
  <editor id="MINUTES">
    <range uom="45" min="0" max="60" />
  </editor>
  <editor id="SOIL">
    <range uom="17" min="0" max="120" />
  </editor>
</editors>

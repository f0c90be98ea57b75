<editors>
  <editor id="HUE">
    <range uom="149" min="0" max="360" />
  </editor>
  <editor id="WHITE">
    <range uom="26" min="2200" max="6500" step="100" />
  </editor>
  <editor id="MILLIS">
    <range uom="42" min="0" max="1000" step="50" />
  </editor>
  <editor id="EFFECT">
    <range uom="25" subset="0-2,10" nls="IX_EFFECT" />
  </editor>
</editors>

<editors>
  <!-- Only the two ends have names; the levels between show as percentages. -->
  <editor id="LEVEL">
    <range uom="51" subset="0-100" nls="IX_LEVEL" />
  </editor>
  <editor id="FADE">
    <range uom="58" min="0" max="60" step="0.5" prec="1" />
  </editor>
</editors>

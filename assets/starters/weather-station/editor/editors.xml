<editors>
  <editor id="TREND">
    <range uom="25" min="-1" max="1" nls="IX_TREND" />
  </editor>
  <editor id="WIND">
    <range uom="32" min="0" max="300" prec="1" />
    <range uom="48" min="0" max="190" prec="1" />
    <range uom="40" min="0" max="85" prec="1" />
  </editor>
</editors>

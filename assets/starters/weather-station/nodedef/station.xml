<nodeDefs>
  <nodeDef id="station" nls="WX">
    <sts>
      <st id="ST" editor="_2_0" />
      <st id="CLITEMP" editor="_4_1_R_m60_60" />
      <st id="CLIHUM" editor="_22_0_R_0_100" />
      <st id="BARPRES" editor="_117_1" />
      <st id="GV0" editor="TREND" />
      <st id="SPEED" editor="WIND" />
      <st id="WINDDIR" editor="_76_0_R_0_360" />
      <st id="GV1" editor="_25_0_S_F_N_IX_SKY" />
    </sts>
    <cmds>
      <sends>
        <cmd id="FROST" />
      </sends>
      <accepts>
        <cmd id="ALERT">
          <p id="" editor="_sys_notify_short" />
        </cmd>
        <cmd id="QUERY" />
      </accepts>
    </cmds>
  </nodeDef>
</nodeDefs>

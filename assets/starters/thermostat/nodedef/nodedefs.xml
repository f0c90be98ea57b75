<nodeDefs>
  <nodeDef id="thermostat" nls="TSTAT">
    <sts>
      <st id="ST" editor="ROOM_TEMP" />
      <st id="CLISPH" editor="SETPOINT" />
      <st id="CLISPC" editor="SETPOINT" />
      <st id="CLIMD" editor="MODE" />
      <st id="CLIHCS" editor="_66_0_S_7" />
      <st id="GV0" editor="PRESET" />
      <st id="BATLVL" editor="_51_0_R_0_100" hide="T" />
    </sts>
    <cmds>
      <sends>
        <cmd id="FILTER" />
      </sends>
      <accepts>
        <cmd id="CLISPH">
          <p id="" editor="SETPOINT" init="CLISPH" />
        </cmd>
        <cmd id="CLISPC">
          <p id="" editor="SETPOINT" init="CLISPC" />
        </cmd>
        <cmd id="CLIMD">
          <p id="" editor="MODE" init="CLIMD" />
        </cmd>
        <cmd id="PRESET">
          <p id="" editor="PRESET" init="GV0" />
        </cmd>
        <cmd id="BOOST">
          <p id="TEMP" editor="SETPOINT" init="CLISPH" />
          <p id="MINS" editor="MINUTES" optional="T" />
        </cmd>
        <cmd id="QUERY" />
      </accepts>
    </cmds>
  </nodeDef>

  <nodeDef id="room_sensor" nls="ROOM">
    <sts>
      <st id="ST" editor="ROOM_TEMP" />
      <st id="CLIHUM" editor="_22_0_R_0_100" />
    </sts>
    <cmds>
      <sends />
      <accepts>
        <cmd id="QUERY" />
      </accepts>
    </cmds>
  </nodeDef>
</nodeDefs>

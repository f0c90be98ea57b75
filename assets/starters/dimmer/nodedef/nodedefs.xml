<nodeDefs>
  <nodeDef id="dimmer" nls="DIMMER">
    <sts>
      <st id="ST" editor="LEVEL" />
      <st id="RR" editor="FADE" />
      <st id="ERR" editor="_2_0_S_3" hide="T" />
    </sts>
    <cmds>
      <sends>
        <cmd id="DON" />
        <cmd id="DOF" />
      </sends>
      <accepts>
        <cmd id="DON">
          <p id="" editor="LEVEL" init="ST" optional="T" />
          <p id="FADE" editor="FADE" init="RR" optional="T" />
        </cmd>
        <cmd id="DOF" />
        <cmd id="BRT" />
        <cmd id="DIM" />
        <cmd id="RR">
          <p id="" editor="FADE" init="RR" />
        </cmd>
        <cmd id="QUERY" />
      </accepts>
    </cmds>
  </nodeDef>
</nodeDefs>

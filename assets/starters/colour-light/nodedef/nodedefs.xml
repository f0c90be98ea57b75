<nodeDefs>
  <nodeDef id="colour_light" nls="LIGHT">
    <sts>
      <st id="ST" editor="_51_0_R_0_100" />
      <st id="GV0" editor="HUE" />
      <st id="GV1" editor="_51_0_R_0_100" />
      <st id="GV2" editor="WHITE" />
      <st id="GV3" editor="EFFECT" />
    </sts>
    <cmds>
      <sends />
      <accepts>
        <cmd id="DON">
          <p id="" editor="_51_0_R_0_100" init="ST" optional="T" />
        </cmd>
        <cmd id="DOF" />
        <cmd id="COLOUR">
          <p id="H" editor="HUE" init="GV0" />
          <p id="S" editor="_51_0_R_0_100" init="GV1" />
          <p id="T" editor="MILLIS" optional="T" nls="FADE" />
        </cmd>
        <cmd id="WHITE">
          <p id="K" editor="WHITE" init="GV2" />
          <p id="T" editor="MILLIS" optional="T" nls="FADE" />
        </cmd>
        <cmd id="EFFECT">
          <p id="" editor="EFFECT" init="GV3" />
        </cmd>
      </accepts>
    </cmds>
  </nodeDef>
</nodeDefs>

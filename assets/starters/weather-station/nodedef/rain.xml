<nodeDefs>
  <nodeDef id="rain_gauge" nls="RAIN">
    <sts>
      <st id="RAINRT" editor="_46_1_R_0_500" />
      <st id="RAIN_TODAY" editor="_82_1_R_0_2000" />
    </sts>
    <cmds>
      <sends />
      <accepts>
        <cmd id="RESET" />
      </accepts>
    </cmds>
  </nodeDef>
</nodeDefs>

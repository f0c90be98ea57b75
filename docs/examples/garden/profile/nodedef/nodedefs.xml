<nodeDefs>
  <nodeDef id="valve" nls="VALVE">
    <sts>
      <st id="ST" editor="STATE" />
      <st id="GV0" editor="MINUTES" />
      <st id="SOILT" editor="SOIL" />
    </sts>
    <cmds>
      <accepts>
        <cmd id="WATER">
          <p id="" editor="Minutes" />
        </cmd>
        <cmd id="CLOSE" />
        <cmd id="QUERY" />
      </accepts>
    </cmds>
  </nodeDef>
</nodeDefs>

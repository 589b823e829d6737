<view type="chart" model="Bill" name="overview" title="Overview" default="false">
  <template slot="actions">
    <action name="create" label="New bill" />
  </template>

  <element widget="statistic" span="4" title="Budget of all projects" icon="wallet" model="Project" measure="sum(budget)" />
  <element widget="statistic" span="4" title="Waiting for approval" icon="clock" measure="sum(amount)" filter="status==submitted" />
  <element widget="statistic" span="4" title="Reimbursed" icon="check" measure="sum(amount)" filter="status==accepted" />

  <element widget="chart" span="7" type="bar" title="Amount by project" groupBy="project" measure="sum(amount)">
    <on event="chartPoint" action="open" when="group != null">
      <param name="filter" value="project=={{ group }}" />
    </on>
  </element>
  <element widget="chart" span="5" type="pie" title="Bills by status" groupBy="status">
    <on event="chartPoint" action="open">
      <param name="filter" value="status=={{ group }}" />
    </on>
  </element>
  <element widget="chart" type="line" title="Amount by day" groupBy="spentOn" measure="sum(amount)" />
</view>

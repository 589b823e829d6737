<view type="form" model="Bill" name="billForm">
  <pack widget="group" title="Expense">
    <field data="title" span="12" maxLength="120" />
    <field data="amount" span="4" validator="amount > 0" validatorMessage="The amount must be above zero" />
    <field data="spentOn" span="4" />
    <field data="category" span="4" />
    <element widget="text" text="A bill above 1,000 goes to a manager." invisible="!(amount > 1000)" />
    <field data="project" />
    <field data="tags" />
  </pack>

  <pack widget="group" title="Payment">
    <field data="iban" />
    <field data="receipt" accept=".pdf,image/*" />
    <field data="notes" />
  </pack>

  <on event="hotkey" key="ctrl+s" action="save" />
</view>

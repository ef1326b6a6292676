<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
           xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
           xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
           xsi:type="TaskPaneApp">
  <Id>3a46549c-4670-441f-8f5a-3b15c2bac418</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>Dopusk</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Dopusk"/>
  <Description DefaultValue="Tolerance calculations for technologists: dimensional chains, fitted compensators, shim packs, ISO fits and kinematic accuracy.">
    <Override Locale="ru-RU" Value="Расчёты допусков для технолога: размерные цепи, пригонка компенсатора, наборы прокладок, посадки и точность кинематических цепей."/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/help/en/index.html">
    <Override Locale="ru-RU" Value="https://localhost:3000/help/ru/index.html"/>
  </SupportUrl>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
      <Set Name="ExcelApi" MinVersion="1.12"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Taskpane.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions.Script.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Taskpane.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Functions.Metadata.Url"/>
            </Metadata>
            <Namespace resid="Functions.Namespace"/>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title"/>
            <Description resid="GetStarted.Description"/>
            <LearnMoreUrl resid="Help.Url"/>
          </GetStarted>
          <FunctionFile resid="Taskpane.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Dopusk.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="20" resid="Icon.20"/>
                  <bt:Image size="24" resid="Icon.24"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="40" resid="Icon.40"/>
                  <bt:Image size="48" resid="Icon.48"/>
                  <bt:Image size="64" resid="Icon.64"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Dopusk.Button">
                  <Label resid="Button.Label"/>
                  <Supertip>
                    <Title resid="Button.Label"/>
                    <Description resid="Button.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="20" resid="Icon.20"/>
                    <bt:Image size="24" resid="Icon.24"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="40" resid="Icon.40"/>
                    <bt:Image size="48" resid="Icon.48"/>
                    <bt:Image size="64" resid="Icon.64"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Taskpane.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Icon.20" DefaultValue="https://localhost:3000/assets/icon-20.png"/>
        <bt:Image id="Icon.24" DefaultValue="https://localhost:3000/assets/icon-24.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Icon.40" DefaultValue="https://localhost:3000/assets/icon-40.png"/>
        <bt:Image id="Icon.48" DefaultValue="https://localhost:3000/assets/icon-48.png"/>
        <bt:Image id="Icon.64" DefaultValue="https://localhost:3000/assets/icon-64.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Taskpane.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Functions.Script.Url" DefaultValue="https://localhost:3000/functions.js"/>
        <bt:Url id="Functions.Metadata.Url" DefaultValue="https://localhost:3000/functions.json">
          <bt:Override Locale="ru-RU" Value="https://localhost:3000/functions.ru.json"/>
        </bt:Url>
        <bt:Url id="Help.Url" DefaultValue="https://localhost:3000/help/en/index.html">
          <bt:Override Locale="ru-RU" Value="https://localhost:3000/help/ru/index.html"/>
        </bt:Url>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Functions.Namespace" DefaultValue="DOPUSK"/>
        <bt:String id="Button.Label" DefaultValue="Dopusk"/>
        <bt:String id="Group.Label" DefaultValue="Tolerances">
          <bt:Override Locale="ru-RU" Value="Допуски"/>
        </bt:String>
        <bt:String id="GetStarted.Title" DefaultValue="Dopusk is ready">
          <bt:Override Locale="ru-RU" Value="Надстройка Dopusk готова к работе"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="GetStarted.Description" DefaultValue="Press Dopusk on the Home tab to build a calculation sheet, or type =DOPUSK. in a cell to see the functions.">
          <bt:Override Locale="ru-RU" Value="Нажмите Dopusk на вкладке «Главная», чтобы создать лист расчёта, или введите в ячейке =DOPUSK. и выберите функцию."/>
        </bt:String>
        <bt:String id="Button.Tip" DefaultValue="Open the wizards for dimensional chains, fitting, shim packs, fits and kinematic chains.">
          <bt:Override Locale="ru-RU" Value="Открыть мастера расчёта размерных цепей, пригонки, прокладок, посадок и кинематических цепей."/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>

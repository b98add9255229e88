<?xml version='1.0' encoding='UTF-8'?>
<?xml-stylesheet type="text/xsl" href="define2-1.xsl"?>
<ODM xmlns="http://www.cdisc.org/ns/odm/v1.3" xmlns:def="http://www.cdisc.org/ns/def/v2.1" xmlns:xlink="http://www.w3.org/1999/xlink" ODMVersion="1.3.2" FileType="Snapshot" FileOID="DEFINE.BP01.SDTM" CreationDateTime="2024-06-25T00:00:00" SourceSystem="adam" SourceSystemVersion="0.1.0" def:Context="Submission">
  <Study OID="ST.BP01">
    <GlobalVariables>
      <StudyName>BP01</StudyName>
      <StudyDescription>BP01</StudyDescription>
      <ProtocolName>BP01</ProtocolName>
    </GlobalVariables>
    <MetaDataVersion OID="MDV.SDTM" Name="BP01 SDTM datasets" def:DefineVersion="2.1.0">
      <def:Standards>
        <def:Standard OID="STD.IG" Name="SDTMIG" Type="IG" Version="3.4" Status="Final"/>
        <def:Standard OID="STD.CT.SDTM" Name="CDISC/NCI" Type="CT" PublishingSet="SDTM" Version="2025-03-25" Status="Final"/>
      </def:Standards>
      <def:ValueListDef OID="VL.VS.VSORRES">
        <ItemRef ItemOID="IT.VS.VSORRES.DIABP" OrderNumber="1" Mandatory="No">
          <def:WhereClauseRef WhereClauseOID="WC.VS.VSTESTCD.DIABP"/>
        </ItemRef>
        <ItemRef ItemOID="IT.VS.VSORRES.SYSBP" OrderNumber="2" Mandatory="No">
          <def:WhereClauseRef WhereClauseOID="WC.VS.VSTESTCD.SYSBP"/>
        </ItemRef>
      </def:ValueListDef>
      <def:ValueListDef OID="VL.SUPPAE.QVAL">
        <ItemRef ItemOID="IT.SUPPAE.QVAL.AEREPORT" OrderNumber="1" Mandatory="No">
          <def:WhereClauseRef WhereClauseOID="WC.SUPPAE.QNAM.AEREPORT"/>
        </ItemRef>
      </def:ValueListDef>
      <def:WhereClauseDef OID="WC.VS.VSTESTCD.DIABP">
        <RangeCheck Comparator="EQ" SoftHard="Soft" def:ItemOID="IT.VS.VSTESTCD">
          <CheckValue>DIABP</CheckValue>
        </RangeCheck>
      </def:WhereClauseDef>
      <def:WhereClauseDef OID="WC.VS.VSTESTCD.SYSBP">
        <RangeCheck Comparator="EQ" SoftHard="Soft" def:ItemOID="IT.VS.VSTESTCD">
          <CheckValue>SYSBP</CheckValue>
        </RangeCheck>
      </def:WhereClauseDef>
      <def:WhereClauseDef OID="WC.SUPPAE.QNAM.AEREPORT">
        <RangeCheck Comparator="EQ" SoftHard="Soft" def:ItemOID="IT.SUPPAE.QNAM">
          <CheckValue>AEREPORT</CheckValue>
        </RangeCheck>
      </def:WhereClauseDef>
      <ItemGroupDef OID="IG.DM" Name="DM" Domain="DM" SASDatasetName="DM" Repeating="No" IsReferenceData="No" Purpose="Tabulation" def:StandardOID="STD.IG" def:Structure="One record per subject" def:ArchiveLocationID="LF.DM">
        <Description>
          <TranslatedText xml:lang="en">Demographics</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.DM.STUDYID" OrderNumber="1" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.DM.DOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.DM.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="1" MethodOID="MT.DM.USUBJID" Role="Identifier"/>
        <ItemRef ItemOID="IT.DM.SUBJID" OrderNumber="4" Mandatory="Yes" Role="Topic"/>
        <ItemRef ItemOID="IT.DM.RFSTDTC" OrderNumber="5" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.RFENDTC" OrderNumber="6" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.RFXSTDTC" OrderNumber="7" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.RFXENDTC" OrderNumber="8" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.RFICDTC" OrderNumber="9" Mandatory="No" Role="Record Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.DM.RFPENDTC" OrderNumber="10" Mandatory="No" Role="Record Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.DM.DTHDTC" OrderNumber="11" Mandatory="No" Role="Record Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.DM.DTHFL" OrderNumber="12" Mandatory="No" Role="Record Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.DM.SITEID" OrderNumber="13" Mandatory="Yes" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.AGE" OrderNumber="14" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.AGEU" OrderNumber="15" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.DM.SEX" OrderNumber="16" Mandatory="Yes" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.RACE" OrderNumber="17" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.ARMCD" OrderNumber="18" Mandatory="No" MethodOID="MT.DM.ARMCD" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.ARM" OrderNumber="19" Mandatory="No" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.DM.ACTARMCD" OrderNumber="20" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.DM.ACTARM" OrderNumber="21" Mandatory="No" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.DM.ARMNRS" OrderNumber="22" Mandatory="No" Role="Record Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.DM.ACTARMUD" OrderNumber="23" Mandatory="No" Role="Record Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.DM.COUNTRY" OrderNumber="24" Mandatory="Yes" Role="Record Qualifier"/>
        <def:Class Name="SPECIAL PURPOSE"/>
        <def:leaf ID="LF.DM" xlink:href="dm.xpt">
          <def:title>dm.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.AE" Name="AE" Domain="AE" SASDatasetName="AE" Repeating="Yes" IsReferenceData="No" Purpose="Tabulation" def:StandardOID="STD.IG" def:Structure="One record per subject per AETERM" def:ArchiveLocationID="LF.AE">
        <Description>
          <TranslatedText xml:lang="en">Adverse Events</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.AE.STUDYID" OrderNumber="1" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.AE.DOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.AE.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="1" MethodOID="MT.AE.USUBJID" Role="Identifier"/>
        <ItemRef ItemOID="IT.AE.AESEQ" OrderNumber="4" Mandatory="Yes" MethodOID="MT.AE.AESEQ" Role="Identifier"/>
        <ItemRef ItemOID="IT.AE.AETERM" OrderNumber="5" Mandatory="Yes" KeySequence="2" Role="Topic"/>
        <ItemRef ItemOID="IT.AE.AELLT" OrderNumber="6" Mandatory="No" Role="Variable Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.AE.AELLTCD" OrderNumber="7" Mandatory="No" Role="Variable Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.AE.AEDECOD" OrderNumber="8" Mandatory="Yes" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.AE.AEPTCD" OrderNumber="9" Mandatory="No" Role="Variable Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.AE.AEHLT" OrderNumber="10" Mandatory="No" Role="Variable Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.AE.AEHLTCD" OrderNumber="11" Mandatory="No" Role="Variable Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.AE.AEHLGT" OrderNumber="12" Mandatory="No" Role="Variable Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.AE.AEHLGTCD" OrderNumber="13" Mandatory="No" Role="Variable Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.AE.AEBODSYS" OrderNumber="14" Mandatory="No" Role="Record Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.AE.AEBDSYCD" OrderNumber="15" Mandatory="No" Role="Variable Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.AE.AESOC" OrderNumber="16" Mandatory="No" Role="Variable Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.AE.AESOCCD" OrderNumber="17" Mandatory="No" Role="Variable Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.AE.AESEV" OrderNumber="18" Mandatory="No" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.AE.AESER" OrderNumber="19" Mandatory="No" Role="Record Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.AE.AEACN" OrderNumber="20" Mandatory="No" Role="Record Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.AE.AEREL" OrderNumber="21" Mandatory="No" Role="Record Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.AE.AESTDTC" OrderNumber="22" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.AE.AEENDTC" OrderNumber="23" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.AE.AESTDY" OrderNumber="24" Mandatory="No" MethodOID="MT.AE.AESTDY" Role="Timing"/>
        <ItemRef ItemOID="IT.AE.AEENDY" OrderNumber="25" Mandatory="No" MethodOID="MT.AE.AEENDY" Role="Timing"/>
        <def:Class Name="EVENTS"/>
        <def:leaf ID="LF.AE" xlink:href="ae.xpt">
          <def:title>ae.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.VS" Name="VS" Domain="VS" SASDatasetName="VS" Repeating="Yes" IsReferenceData="No" Purpose="Tabulation" def:StandardOID="STD.IG" def:Structure="One record per subject per VSTESTCD per visit" def:ArchiveLocationID="LF.VS">
        <Description>
          <TranslatedText xml:lang="en">Vital Signs</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.VS.STUDYID" OrderNumber="1" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.VS.DOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.VS.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="1" MethodOID="MT.VS.USUBJID" Role="Identifier"/>
        <ItemRef ItemOID="IT.VS.VSSEQ" OrderNumber="4" Mandatory="Yes" MethodOID="MT.VS.VSSEQ" Role="Identifier"/>
        <ItemRef ItemOID="IT.VS.VSTESTCD" OrderNumber="5" Mandatory="Yes" KeySequence="2" Role="Topic"/>
        <ItemRef ItemOID="IT.VS.VSTEST" OrderNumber="6" Mandatory="Yes" MethodOID="MT.VS.VSTEST" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.VS.VSORRES" OrderNumber="7" Mandatory="No" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.VS.VSORRESU" OrderNumber="8" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.VS.VSSTRESC" OrderNumber="9" Mandatory="No" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.VS.VSSTRESN" OrderNumber="10" Mandatory="No" MethodOID="MT.VS.VSSTRESN" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.VS.VSSTRESU" OrderNumber="11" Mandatory="No" Role="Variable Qualifier"/>
        <ItemRef ItemOID="IT.VS.VSLOBXFL" OrderNumber="12" Mandatory="No" Role="Record Qualifier" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.VS.VISITNUM" OrderNumber="13" Mandatory="Yes" KeySequence="3" Role="Timing"/>
        <ItemRef ItemOID="IT.VS.VISIT" OrderNumber="14" Mandatory="No" MethodOID="MT.VS.VISIT" Role="Timing"/>
        <ItemRef ItemOID="IT.VS.VSDTC" OrderNumber="15" Mandatory="No" Role="Timing"/>
        <ItemRef ItemOID="IT.VS.VSDY" OrderNumber="16" Mandatory="No" MethodOID="MT.VS.VSDY" Role="Timing"/>
        <def:Class Name="FINDINGS"/>
        <def:leaf ID="LF.VS" xlink:href="vs.xpt">
          <def:title>vs.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.SUPPAE" Name="SUPPAE" Domain="AE" SASDatasetName="SUPPAE" Repeating="Yes" IsReferenceData="No" Purpose="Tabulation" def:StandardOID="STD.IG" def:Structure="One record per subject per IDVAR per IDVARVAL per QNAM" def:ArchiveLocationID="LF.SUPPAE">
        <Description>
          <TranslatedText xml:lang="en">Supplemental Qualifiers for AE</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.SUPPAE.STUDYID" OrderNumber="1" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.SUPPAE.RDOMAIN" OrderNumber="2" Mandatory="Yes" Role="Identifier"/>
        <ItemRef ItemOID="IT.SUPPAE.USUBJID" OrderNumber="3" Mandatory="Yes" KeySequence="1" Role="Identifier"/>
        <ItemRef ItemOID="IT.SUPPAE.IDVAR" OrderNumber="4" Mandatory="Yes" KeySequence="2" Role="Identifier"/>
        <ItemRef ItemOID="IT.SUPPAE.IDVARVAL" OrderNumber="5" Mandatory="Yes" KeySequence="3" Role="Identifier"/>
        <ItemRef ItemOID="IT.SUPPAE.QNAM" OrderNumber="6" Mandatory="Yes" KeySequence="4" Role="Topic"/>
        <ItemRef ItemOID="IT.SUPPAE.QLABEL" OrderNumber="7" Mandatory="Yes" Role="Synonym Qualifier"/>
        <ItemRef ItemOID="IT.SUPPAE.QVAL" OrderNumber="8" Mandatory="Yes" Role="Result Qualifier"/>
        <ItemRef ItemOID="IT.SUPPAE.QORIG" OrderNumber="9" Mandatory="Yes" Role="Record Qualifier"/>
        <ItemRef ItemOID="IT.SUPPAE.QEVAL" OrderNumber="10" Mandatory="No" Role="Record Qualifier" def:HasNoData="Yes"/>
        <def:Class Name="RELATIONSHIP"/>
        <def:leaf ID="LF.SUPPAE" xlink:href="suppae.xpt">
          <def:title>suppae.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemDef OID="IT.DM.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="4">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">"BP01".</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description>
          <TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">"DM".</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.SUBJID" Name="SUBJID" SASFieldName="SUBJID" DataType="text" Length="3">
        <Description>
          <TranslatedText xml:lang="en">Subject Identifier for the Study</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Subject" of subjects.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.RFSTDTC" Name="RFSTDTC" SASFieldName="RFSTDTC" DataType="date" Length="10">
        <Description>
          <TranslatedText xml:lang="en">Subject Reference Start Date/Time</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "First Dose" of subjects.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.RFENDTC" Name="RFENDTC" SASFieldName="RFENDTC" DataType="date" Length="10">
        <Description>
          <TranslatedText xml:lang="en">Subject Reference End Date/Time</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Last Dose" of subjects.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.RFXSTDTC" Name="RFXSTDTC" SASFieldName="RFXSTDTC" DataType="date" Length="10">
        <Description>
          <TranslatedText xml:lang="en">Date/Time of First Study Treatment</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "First Dose" of subjects.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.RFXENDTC" Name="RFXENDTC" SASFieldName="RFXENDTC" DataType="date" Length="10">
        <Description>
          <TranslatedText xml:lang="en">Date/Time of Last Study Treatment</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Last Dose" of subjects.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.RFICDTC" Name="RFICDTC" SASFieldName="RFICDTC" DataType="date" Length="1" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Date/Time of Informed Consent</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.RFPENDTC" Name="RFPENDTC" SASFieldName="RFPENDTC" DataType="date" Length="1" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Date/Time of End of Participation</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.DTHDTC" Name="DTHDTC" SASFieldName="DTHDTC" DataType="date" Length="1" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Date/Time of Death</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.DTHFL" Name="DTHFL" SASFieldName="DTHFL" DataType="text" Length="1" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Subject Death Flag</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.SITEID" Name="SITEID" SASFieldName="SITEID" DataType="text" Length="2">
        <Description>
          <TranslatedText xml:lang="en">Study Site Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Site" of subjects.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.AGE" Name="AGE" SASFieldName="AGE" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Age</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Age" of subjects.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.AGEU" Name="AGEU" SASFieldName="AGEU" DataType="text" Length="5">
        <Description>
          <TranslatedText xml:lang="en">Age Units</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.AGEU"/>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">"YEARS".</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.SEX" Name="SEX" SASFieldName="SEX" DataType="text" Length="1">
        <Description>
          <TranslatedText xml:lang="en">Sex</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.SEX"/>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Sex" of subjects.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.RACE" Name="RACE" SASFieldName="RACE" DataType="text" Length="5">
        <Description>
          <TranslatedText xml:lang="en">Race</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.RACE"/>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Race" of subjects.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.ARMCD" Name="ARMCD" SASFieldName="ARMCD" DataType="text" Length="7">
        <Description>
          <TranslatedText xml:lang="en">Planned Arm Code</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.DM.ARM" Name="ARM" SASFieldName="ARM" DataType="text" Length="7">
        <Description>
          <TranslatedText xml:lang="en">Description of Planned Arm</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DM.ARM"/>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Group" of subjects.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.ACTARMCD" Name="ACTARMCD" SASFieldName="ACTARMCD" DataType="text" Length="7">
        <Description>
          <TranslatedText xml:lang="en">Actual Arm Code</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">DM.ARMCD</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.ACTARM" Name="ACTARM" SASFieldName="ACTARM" DataType="text" Length="7">
        <Description>
          <TranslatedText xml:lang="en">Description of Actual Arm</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DM.ACTARM"/>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Group" of subjects.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.ARMNRS" Name="ARMNRS" SASFieldName="ARMNRS" DataType="text" Length="1" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Reason Arm and/or Actual Arm is Null</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.ACTARMUD" Name="ACTARMUD" SASFieldName="ACTARMUD" DataType="text" Length="1" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Description of Unplanned Actual Arm</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.DM.COUNTRY" Name="COUNTRY" SASFieldName="COUNTRY" DataType="text" Length="3">
        <Description>
          <TranslatedText xml:lang="en">Country</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">"GBR".</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="4">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">"BP01".</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description>
          <TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">"AE".</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AESEQ" Name="AESEQ" SASFieldName="AESEQ" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Sequence Number</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AETERM" Name="AETERM" SASFieldName="AETERM" DataType="text" Length="9">
        <Description>
          <TranslatedText xml:lang="en">Reported Term for the Adverse Event</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Event" of events.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AELLT" Name="AELLT" SASFieldName="AELLT" DataType="text" Length="1" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Lowest Level Term</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AELLTCD" Name="AELLTCD" SASFieldName="AELLTCD" DataType="integer" Length="8" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Lowest Level Term Code</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AEDECOD" Name="AEDECOD" SASFieldName="AEDECOD" DataType="text" Length="9">
        <Description>
          <TranslatedText xml:lang="en">Dictionary-Derived Term</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Event" of events.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AEPTCD" Name="AEPTCD" SASFieldName="AEPTCD" DataType="integer" Length="8" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Preferred Term Code</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AEHLT" Name="AEHLT" SASFieldName="AEHLT" DataType="text" Length="1" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">High Level Term</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AEHLTCD" Name="AEHLTCD" SASFieldName="AEHLTCD" DataType="integer" Length="8" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">High Level Term Code</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AEHLGT" Name="AEHLGT" SASFieldName="AEHLGT" DataType="text" Length="1" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">High Level Group Term</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AEHLGTCD" Name="AEHLGTCD" SASFieldName="AEHLGTCD" DataType="integer" Length="8" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">High Level Group Term Code</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AEBODSYS" Name="AEBODSYS" SASFieldName="AEBODSYS" DataType="text" Length="1" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Body System or Organ Class</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AEBDSYCD" Name="AEBDSYCD" SASFieldName="AEBDSYCD" DataType="integer" Length="8" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Body System or Organ Class Code</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AESOC" Name="AESOC" SASFieldName="AESOC" DataType="text" Length="1" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Primary System Organ Class</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AESOCCD" Name="AESOCCD" SASFieldName="AESOCCD" DataType="integer" Length="8" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Primary System Organ Class Code</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AESEV" Name="AESEV" SASFieldName="AESEV" DataType="text" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Severity/Intensity</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.AESEV"/>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Severity" of events.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AESER" Name="AESER" SASFieldName="AESER" DataType="text" Length="1" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Serious Event</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AEACN" Name="AEACN" SASFieldName="AEACN" DataType="text" Length="1" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Action Taken with Study Treatment</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AEREL" Name="AEREL" SASFieldName="AEREL" DataType="text" Length="1" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Causality</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AESTDTC" Name="AESTDTC" SASFieldName="AESTDTC" DataType="partialDate" Length="10">
        <Description>
          <TranslatedText xml:lang="en">Start Date/Time of Adverse Event</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Onset" of events.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AEENDTC" Name="AEENDTC" SASFieldName="AEENDTC" DataType="partialDate" Length="10">
        <Description>
          <TranslatedText xml:lang="en">End Date/Time of Adverse Event</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "End" of events.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.AE.AESTDY" Name="AESTDY" SASFieldName="AESTDY" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Study Day of Start of Adverse Event</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.AE.AEENDY" Name="AEENDY" SASFieldName="AEENDY" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Study Day of End of Adverse Event</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="4">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">"BP01".</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.VS.DOMAIN" Name="DOMAIN" SASFieldName="DOMAIN" DataType="text" Length="2">
        <Description>
          <TranslatedText xml:lang="en">Domain Abbreviation</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">"VS".</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.VS.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSSEQ" Name="VSSEQ" SASFieldName="VSSEQ" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Sequence Number</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSTESTCD" Name="VSTESTCD" SASFieldName="VSTESTCD" DataType="text" Length="5">
        <Description>
          <TranslatedText xml:lang="en">Vital Signs Test Short Name</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.VS.VSTESTCD"/>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The name of the variable that gives VSORRES: SYSBP or DIABP.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.VS.VSTEST" Name="VSTEST" SASFieldName="VSTEST" DataType="text" Length="24">
        <Description>
          <TranslatedText xml:lang="en">Vital Signs Test Name</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.VSTEST"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSORRES" Name="VSORRES" SASFieldName="VSORRES" DataType="text" Length="3">
        <Description>
          <TranslatedText xml:lang="en">Result or Finding in Original Units</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Systolic" of vitals.csv or the column "Diastolic" of vitals.csv.</TranslatedText>
          </Description>
        </def:Origin>
        <def:ValueListRef ValueListOID="VL.VS.VSORRES"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSORRES.DIABP" Name="VSORRES" SASFieldName="VSORRES" DataType="text" Length="2">
        <Description>
          <TranslatedText xml:lang="en">Diastolic Blood Pressure</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Systolic" of vitals.csv or the column "Diastolic" of vitals.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.VS.VSORRES.SYSBP" Name="VSORRES" SASFieldName="VSORRES" DataType="text" Length="3">
        <Description>
          <TranslatedText xml:lang="en">Systolic Blood Pressure</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Systolic" of vitals.csv or the column "Diastolic" of vitals.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.VS.VSORRESU" Name="VSORRESU" SASFieldName="VSORRESU" DataType="text" Length="4">
        <Description>
          <TranslatedText xml:lang="en">Original Units</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.VSRESU"/>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">"mmHg".</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.VS.VSSTRESC" Name="VSSTRESC" SASFieldName="VSSTRESC" DataType="text" Length="3">
        <Description>
          <TranslatedText xml:lang="en">Character Result/Finding in Std Format</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">VS.VSORRES</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.VS.VSSTRESN" Name="VSSTRESN" SASFieldName="VSSTRESN" DataType="float" Length="8" SignificantDigits="0">
        <Description>
          <TranslatedText xml:lang="en">Numeric Result/Finding in Standard Units</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSSTRESU" Name="VSSTRESU" SASFieldName="VSSTRESU" DataType="text" Length="4">
        <Description>
          <TranslatedText xml:lang="en">Standard Units</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.VSRESU"/>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">VS.VSORRESU</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.VS.VSLOBXFL" Name="VSLOBXFL" SASFieldName="VSLOBXFL" DataType="text" Length="1" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Last Observation Before Exposure Flag</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">The standard expects it, but it was not collected.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.VS.VISITNUM" Name="VISITNUM" SASFieldName="VISITNUM" DataType="float" Length="8" SignificantDigits="0">
        <Description>
          <TranslatedText xml:lang="en">Visit Number</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Week" of vitals.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.VS.VISIT" Name="VISIT" SASFieldName="VISIT" DataType="text" Length="6">
        <Description>
          <TranslatedText xml:lang="en">Visit Name</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.VS.VSDTC" Name="VSDTC" SASFieldName="VSDTC" DataType="date" Length="10">
        <Description>
          <TranslatedText xml:lang="en">Date/Time of Measurements</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Date" of vitals.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.VS.VSDY" Name="VSDY" SASFieldName="VSDY" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Study Day of Vital Signs</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="4">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">AE.STUDYID</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.RDOMAIN" Name="RDOMAIN" SASFieldName="RDOMAIN" DataType="text" Length="2">
        <Description>
          <TranslatedText xml:lang="en">Related Domain Abbreviation</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DOMAIN"/>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">From the record of AE that it qualifies.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">AE.USUBJID</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.IDVAR" Name="IDVAR" SASFieldName="IDVAR" DataType="text" Length="5">
        <Description>
          <TranslatedText xml:lang="en">Identifying Variable</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">From the record of AE that it qualifies.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.IDVARVAL" Name="IDVARVAL" SASFieldName="IDVARVAL" DataType="text" Length="1">
        <Description>
          <TranslatedText xml:lang="en">Identifying Variable Value</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">From the record of AE that it qualifies.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.QNAM" Name="QNAM" SASFieldName="QNAM" DataType="text" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Qualifier Variable Name</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.SUPPAE.QNAM"/>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">From the record of AE that it qualifies.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.QLABEL" Name="QLABEL" SASFieldName="QLABEL" DataType="text" Length="11">
        <Description>
          <TranslatedText xml:lang="en">Qualifier Variable Label</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">From the record of AE that it qualifies.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.QVAL" Name="QVAL" SASFieldName="QVAL" DataType="text" Length="7">
        <Description>
          <TranslatedText xml:lang="en">Data Value</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Reported by" of events.csv.</TranslatedText>
          </Description>
        </def:Origin>
        <def:ValueListRef ValueListOID="VL.SUPPAE.QVAL"/>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.QVAL.AEREPORT" Name="QVAL" SASFieldName="QVAL" DataType="text" Length="7">
        <Description>
          <TranslatedText xml:lang="en">Reported by</TranslatedText>
        </Description>
        <def:Origin Type="Collected" Source="Investigator">
          <Description>
            <TranslatedText xml:lang="en">The column "Reported by" of events.csv.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.QORIG" Name="QORIG" SASFieldName="QORIG" DataType="text" Length="9">
        <Description>
          <TranslatedText xml:lang="en">Origin</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">From the record of AE that it qualifies.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.SUPPAE.QEVAL" Name="QEVAL" SASFieldName="QEVAL" DataType="text" Length="1" def:CommentOID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">Evaluator</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">From the record of AE that it qualifies.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <CodeList OID="CL.AESEV" Name="Severity/Intensity Scale for Adverse Events" DataType="text" def:StandardOID="STD.CT.SDTM">
        <EnumeratedItem CodedValue="MILD" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C41338"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="MODERATE" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C41339"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="SEVERE" OrderNumber="3">
          <Alias Context="nci:ExtCodeID" Name="C41340"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66769"/>
      </CodeList>
      <CodeList OID="CL.AGEU" Name="Age Unit" DataType="text" def:StandardOID="STD.CT.SDTM">
        <EnumeratedItem CodedValue="YEARS" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C29848"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66781"/>
      </CodeList>
      <CodeList OID="CL.DM.ACTARM" Name="Description of Actual Arm (DM)" DataType="text" def:IsNonStandard="Yes">
        <EnumeratedItem CodedValue="Active" OrderNumber="1"/>
        <EnumeratedItem CodedValue="Placebo" OrderNumber="2"/>
      </CodeList>
      <CodeList OID="CL.DM.ARM" Name="Description of Planned Arm (DM)" DataType="text" def:IsNonStandard="Yes">
        <EnumeratedItem CodedValue="Active" OrderNumber="1"/>
        <EnumeratedItem CodedValue="Placebo" OrderNumber="2"/>
      </CodeList>
      <CodeList OID="CL.DOMAIN" Name="SDTM Domain Abbreviation" DataType="text" def:StandardOID="STD.CT.SDTM">
        <EnumeratedItem CodedValue="AE" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C49562"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66734"/>
      </CodeList>
      <CodeList OID="CL.RACE" Name="Race" DataType="text" def:StandardOID="STD.CT.SDTM">
        <EnumeratedItem CodedValue="ASIAN" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C41260"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="WHITE" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C41261"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C74457"/>
      </CodeList>
      <CodeList OID="CL.SEX" Name="Sex" DataType="text" def:StandardOID="STD.CT.SDTM">
        <EnumeratedItem CodedValue="F" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C16576"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="M" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C20197"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66731"/>
      </CodeList>
      <CodeList OID="CL.SUPPAE.QNAM" Name="Qualifier Variable Name (SUPPAE)" DataType="text" def:IsNonStandard="Yes">
        <CodeListItem CodedValue="AEREPORT" OrderNumber="1">
          <Decode>
            <TranslatedText xml:lang="en">Reported by</TranslatedText>
          </Decode>
        </CodeListItem>
      </CodeList>
      <CodeList OID="CL.VS.VSTESTCD" Name="Vital Signs Test Short Name (VS)" DataType="text" def:StandardOID="STD.CT.SDTM">
        <CodeListItem CodedValue="DIABP" OrderNumber="1">
          <Decode>
            <TranslatedText xml:lang="en">Diastolic Blood Pressure</TranslatedText>
          </Decode>
          <Alias Context="nci:ExtCodeID" Name="C25299"/>
        </CodeListItem>
        <CodeListItem CodedValue="SYSBP" OrderNumber="2">
          <Decode>
            <TranslatedText xml:lang="en">Systolic Blood Pressure</TranslatedText>
          </Decode>
          <Alias Context="nci:ExtCodeID" Name="C25298"/>
        </CodeListItem>
        <Alias Context="nci:ExtCodeID" Name="C66741"/>
      </CodeList>
      <CodeList OID="CL.VSRESU" Name="Units for Vital Signs Results" DataType="text" def:StandardOID="STD.CT.SDTM">
        <EnumeratedItem CodedValue="mmHg" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C49670"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66770"/>
      </CodeList>
      <CodeList OID="CL.VSTEST" Name="Vital Signs Test Name" DataType="text" def:StandardOID="STD.CT.SDTM">
        <EnumeratedItem CodedValue="Diastolic Blood Pressure" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C25299"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="Systolic Blood Pressure" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C25298"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C67153"/>
      </CodeList>
      <MethodDef OID="MT.DM.USUBJID" Name="DM.USUBJID" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">"BP01-" followed by SUBJID.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">USUBJID = 'BP01-' || SUBJID</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.DM.ARMCD" Name="DM.ARMCD" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">ARM in upper case.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">ARMCD = upper(ARM)</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.AE.USUBJID" Name="AE.USUBJID" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">"BP01-" followed by _SUBJECT.
[_SUBJECT] As collected in "Subject".</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">USUBJID = 'BP01-' || _SUBJECT</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.AE.AESEQ" Name="AE.AESEQ" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">1, 2, 3 and so on within each USUBJID, in order of AETERM.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.AE.AESTDY" Name="AE.AESTDY" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The study day of AESTDTC, counted from DM.RFSTDTC with no day 0. Missing if either is partial.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.AE.AEENDY" Name="AE.AEENDY" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The study day of AEENDTC, counted from DM.RFSTDTC with no day 0. Missing if either is partial.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.VS.USUBJID" Name="VS.USUBJID" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">"BP01-" followed by _SUBJECT.
[_SUBJECT] As collected in "Subject", with ND as missing.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">USUBJID = 'BP01-' || _SUBJECT</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.VS.VSSEQ" Name="VS.VSSEQ" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">1, 2, 3 and so on within each USUBJID, in order of VSTESTCD, then VISITNUM.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.VS.VSTEST" Name="VS.VSTEST" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">VSTESTCD, mapped "SYSBP" to "Systolic Blood Pressure", "DIABP" to "Diastolic Blood Pressure".</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">VSTEST = VSTESTCD</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.VS.VSSTRESN" Name="VS.VSSTRESN" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">VSORRES as a number.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">VSSTRESN = number(VSORRES)</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.VS.VISIT" Name="VS.VISIT" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">"Week " followed by VISITNUM.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">VISIT = 'Week ' || VISITNUM</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.VS.VSDY" Name="VS.VSDY" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The study day of VSDTC, counted from DM.RFSTDTC with no day 0. Missing if either is partial.</TranslatedText>
        </Description>
      </MethodDef>
      <def:CommentDef OID="COM.DM.RFICDTC">
        <Description>
          <TranslatedText xml:lang="en">No record has a value.</TranslatedText>
        </Description>
      </def:CommentDef>
    </MetaDataVersion>
  </Study>
</ODM>

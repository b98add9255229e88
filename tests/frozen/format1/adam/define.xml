<?xml version='1.0' encoding='UTF-8'?>
<?xml-stylesheet type="text/xsl" href="define2-1.xsl"?>
<ODM xmlns="http://www.cdisc.org/ns/odm/v1.3" xmlns:def="http://www.cdisc.org/ns/def/v2.1" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:arm="http://www.cdisc.org/ns/arm/v1.0" ODMVersion="1.3.2" FileType="Snapshot" FileOID="DEFINE.BP01.ADaM" CreationDateTime="2024-06-25T00:00:00" SourceSystem="adam" SourceSystemVersion="0.1.0" def:Context="Submission">
  <Study OID="ST.BP01">
    <GlobalVariables>
      <StudyName>BP01</StudyName>
      <StudyDescription>BP01</StudyDescription>
      <ProtocolName>BP01</ProtocolName>
    </GlobalVariables>
    <MetaDataVersion OID="MDV.ADaM" Name="BP01 ADaM datasets" def:DefineVersion="2.1.0">
      <def:Standards>
        <def:Standard OID="STD.IG" Name="ADaMIG" Type="IG" Version="1.3" Status="Final"/>
        <def:Standard OID="STD.CT.ADaM" Name="CDISC/NCI" Type="CT" PublishingSet="ADaM" Version="2025-09-26" Status="Final"/>
        <def:Standard OID="STD.CT.SDTM" Name="CDISC/NCI" Type="CT" PublishingSet="SDTM" Version="2025-03-25" Status="Final"/>
      </def:Standards>
      <def:ValueListDef OID="VL.ADEFF.AVAL">
        <ItemRef ItemOID="IT.ADEFF.AVAL.MAP" OrderNumber="1" Mandatory="No" MethodOID="MT.ADEFF.AVAL.MAP">
          <def:WhereClauseRef WhereClauseOID="WC.ADEFF.PARAMCD.MAP"/>
        </ItemRef>
      </def:ValueListDef>
      <def:ValueListDef OID="VL.ADTTE.AVAL">
        <ItemRef ItemOID="IT.ADTTE.AVAL.TTAE" OrderNumber="1" Mandatory="No" MethodOID="MT.ADTTE.AVAL.TTAE">
          <def:WhereClauseRef WhereClauseOID="WC.ADTTE.PARAMCD.TTAE"/>
        </ItemRef>
      </def:ValueListDef>
      <def:ValueListDef OID="VL.ADVS.AVAL">
        <ItemRef ItemOID="IT.ADVS.AVAL.DIABP" OrderNumber="1" Mandatory="No">
          <def:WhereClauseRef WhereClauseOID="WC.ADVS.PARAMCD.DIABP"/>
        </ItemRef>
        <ItemRef ItemOID="IT.ADVS.AVAL.SYSBP" OrderNumber="2" Mandatory="No">
          <def:WhereClauseRef WhereClauseOID="WC.ADVS.PARAMCD.SYSBP"/>
        </ItemRef>
      </def:ValueListDef>
      <def:WhereClauseDef OID="WC.ADEFF.PARAMCD.MAP">
        <RangeCheck Comparator="EQ" SoftHard="Soft" def:ItemOID="IT.ADEFF.PARAMCD">
          <CheckValue>MAP</CheckValue>
        </RangeCheck>
      </def:WhereClauseDef>
      <def:WhereClauseDef OID="WC.ADTTE.PARAMCD.TTAE">
        <RangeCheck Comparator="EQ" SoftHard="Soft" def:ItemOID="IT.ADTTE.PARAMCD">
          <CheckValue>TTAE</CheckValue>
        </RangeCheck>
      </def:WhereClauseDef>
      <def:WhereClauseDef OID="WC.ADVS.PARAMCD.DIABP">
        <RangeCheck Comparator="EQ" SoftHard="Soft" def:ItemOID="IT.ADVS.PARAMCD">
          <CheckValue>DIABP</CheckValue>
        </RangeCheck>
      </def:WhereClauseDef>
      <def:WhereClauseDef OID="WC.ADVS.PARAMCD.SYSBP">
        <RangeCheck Comparator="EQ" SoftHard="Soft" def:ItemOID="IT.ADVS.PARAMCD">
          <CheckValue>SYSBP</CheckValue>
        </RangeCheck>
      </def:WhereClauseDef>
      <def:WhereClauseDef OID="WC.AR.BP.ADVS">
        <RangeCheck Comparator="EQ" SoftHard="Soft" def:ItemOID="IT.ADVS.AVISITN">
          <CheckValue>8</CheckValue>
        </RangeCheck>
      </def:WhereClauseDef>
      <def:WhereClauseDef OID="WC.AR.BP.ADSL">
        <RangeCheck Comparator="EQ" SoftHard="Soft" def:ItemOID="IT.ADSL.SAFFL">
          <CheckValue>Y</CheckValue>
        </RangeCheck>
      </def:WhereClauseDef>
      <def:WhereClauseDef OID="WC.AR.AE.ADAE">
        <RangeCheck Comparator="EQ" SoftHard="Soft" def:ItemOID="IT.ADAE.TRTEMFL">
          <CheckValue>Y</CheckValue>
        </RangeCheck>
      </def:WhereClauseDef>
      <def:WhereClauseDef OID="WC.AR.AE.ADSL">
        <RangeCheck Comparator="EQ" SoftHard="Soft" def:ItemOID="IT.ADSL.SAFFL">
          <CheckValue>Y</CheckValue>
        </RangeCheck>
      </def:WhereClauseDef>
      <def:WhereClauseDef OID="WC.AR.TTAE.ADSL">
        <RangeCheck Comparator="EQ" SoftHard="Soft" def:ItemOID="IT.ADSL.SAFFL">
          <CheckValue>Y</CheckValue>
        </RangeCheck>
      </def:WhereClauseDef>
      <ItemGroupDef OID="IG.ADSL" Name="ADSL" SASDatasetName="ADSL" Repeating="No" IsReferenceData="No" Purpose="Analysis" def:StandardOID="STD.IG" def:Structure="One record per subject" def:ArchiveLocationID="LF.ADSL" def:CommentOID="COM.ADSL">
        <Description>
          <TranslatedText xml:lang="en">Subject-Level Analysis Dataset</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.ADSL.STUDYID" OrderNumber="1" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.ADSL.USUBJID" OrderNumber="2" Mandatory="Yes" KeySequence="1"/>
        <ItemRef ItemOID="IT.ADSL.SUBJID" OrderNumber="3" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADSL.SITEID" OrderNumber="4" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADSL.AGE" OrderNumber="5" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADSL.AGEU" OrderNumber="6" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADSL.SEX" OrderNumber="7" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADSL.RACE" OrderNumber="8" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADSL.ARM" OrderNumber="9" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADSL.TRT01P" OrderNumber="10" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADSL.TRTSDT" OrderNumber="11" Mandatory="No" MethodOID="MT.ADSL.TRTSDT"/>
        <ItemRef ItemOID="IT.ADSL.TRTEDT" OrderNumber="12" Mandatory="No" MethodOID="MT.ADSL.TRTEDT"/>
        <ItemRef ItemOID="IT.ADSL.SAFFL" OrderNumber="13" Mandatory="No" MethodOID="MT.ADSL.SAFFL"/>
        <ItemRef ItemOID="IT.ADSL.AGEGR1" OrderNumber="14" Mandatory="No" MethodOID="MT.ADSL.AGEGR1"/>
        <ItemRef ItemOID="IT.ADSL.HIGHFL" OrderNumber="15" Mandatory="No" MethodOID="MT.ADSL.HIGHFL"/>
        <def:Class Name="SUBJECT LEVEL ANALYSIS DATASET"/>
        <def:leaf ID="LF.ADSL" xlink:href="adsl.xpt">
          <def:title>adsl.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.ADEFF" Name="ADEFF" SASDatasetName="ADEFF" Repeating="Yes" IsReferenceData="No" Purpose="Analysis" def:StandardOID="STD.IG" def:Structure="One record per subject per parameter per analysis visit" def:ArchiveLocationID="LF.ADEFF" def:CommentOID="COM.ADEFF">
        <Description>
          <TranslatedText xml:lang="en">Efficacy Analysis Dataset</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.ADEFF.STUDYID" OrderNumber="1" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.ADEFF.USUBJID" OrderNumber="2" Mandatory="Yes" KeySequence="1"/>
        <ItemRef ItemOID="IT.ADEFF.PARAMCD" OrderNumber="3" Mandatory="Yes" KeySequence="2" MethodOID="MT.ADEFF.PARAMCD"/>
        <ItemRef ItemOID="IT.ADEFF.PARAM" OrderNumber="4" Mandatory="Yes" MethodOID="MT.ADEFF.PARAM"/>
        <ItemRef ItemOID="IT.ADEFF.AVISITN" OrderNumber="5" Mandatory="Yes" KeySequence="3" MethodOID="MT.ADEFF.AVISITN"/>
        <ItemRef ItemOID="IT.ADEFF.AVISIT" OrderNumber="6" Mandatory="No" MethodOID="MT.ADEFF.AVISIT"/>
        <ItemRef ItemOID="IT.ADEFF.ADY" OrderNumber="7" Mandatory="No" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.ADEFF.AVAL" OrderNumber="8" Mandatory="No" MethodOID="MT.ADEFF.AVAL"/>
        <ItemRef ItemOID="IT.ADEFF.DTYPE" OrderNumber="9" Mandatory="No" MethodOID="MT.ADEFF.DTYPE"/>
        <ItemRef ItemOID="IT.ADEFF.AWLO" OrderNumber="10" Mandatory="No" MethodOID="MT.ADEFF.AWLO" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.ADEFF.AWTARGET" OrderNumber="11" Mandatory="No" MethodOID="MT.ADEFF.AWTARGET" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.ADEFF.AWHI" OrderNumber="12" Mandatory="No" MethodOID="MT.ADEFF.AWHI" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.ADEFF.AWTDIFF" OrderNumber="13" Mandatory="No" MethodOID="MT.ADEFF.AWTDIFF" def:HasNoData="Yes"/>
        <ItemRef ItemOID="IT.ADEFF.ASEQ" OrderNumber="14" Mandatory="No" MethodOID="MT.ADEFF.ASEQ"/>
        <def:Class Name="BASIC DATA STRUCTURE"/>
        <def:leaf ID="LF.ADEFF" xlink:href="adeff.xpt">
          <def:title>adeff.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.ADTTE" Name="ADTTE" SASDatasetName="ADTTE" Repeating="Yes" IsReferenceData="No" Purpose="Analysis" def:StandardOID="STD.IG" def:Structure="One record per subject per parameter" def:ArchiveLocationID="LF.ADTTE" def:CommentOID="COM.ADTTE">
        <Description>
          <TranslatedText xml:lang="en">Time to Event Analysis Dataset</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.ADTTE.STUDYID" OrderNumber="1" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.ADTTE.USUBJID" OrderNumber="2" Mandatory="Yes" KeySequence="1"/>
        <ItemRef ItemOID="IT.ADTTE.PARAMCD" OrderNumber="3" Mandatory="Yes" KeySequence="2"/>
        <ItemRef ItemOID="IT.ADTTE.PARAM" OrderNumber="4" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.ADTTE.STARTDT" OrderNumber="5" Mandatory="No" MethodOID="MT.ADTTE.STARTDT"/>
        <ItemRef ItemOID="IT.ADTTE.ADT" OrderNumber="6" Mandatory="No" MethodOID="MT.ADTTE.ADT"/>
        <ItemRef ItemOID="IT.ADTTE.AVAL" OrderNumber="7" Mandatory="No" MethodOID="MT.ADTTE.AVAL.TTAE"/>
        <ItemRef ItemOID="IT.ADTTE.CNSR" OrderNumber="8" Mandatory="No" MethodOID="MT.ADTTE.CNSR"/>
        <ItemRef ItemOID="IT.ADTTE.EVNTDESC" OrderNumber="9" Mandatory="No" MethodOID="MT.ADTTE.EVNTDESC"/>
        <ItemRef ItemOID="IT.ADTTE.TRTSDT" OrderNumber="10" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADTTE.TRTEDT" OrderNumber="11" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADTTE.SRCDOM" OrderNumber="12" Mandatory="No" MethodOID="MT.ADTTE.SRCDOM"/>
        <ItemRef ItemOID="IT.ADTTE.SRCVAR" OrderNumber="13" Mandatory="No" MethodOID="MT.ADTTE.SRCVAR"/>
        <ItemRef ItemOID="IT.ADTTE.SRCSEQ" OrderNumber="14" Mandatory="No" MethodOID="MT.ADTTE.SRCSEQ"/>
        <def:Class Name="BASIC DATA STRUCTURE">
          <def:SubClass Name="TIME-TO-EVENT"/>
        </def:Class>
        <def:leaf ID="LF.ADTTE" xlink:href="adtte.xpt">
          <def:title>adtte.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.ADVS" Name="ADVS" SASDatasetName="ADVS" Repeating="Yes" IsReferenceData="No" Purpose="Analysis" def:StandardOID="STD.IG" def:Structure="One record per subject per parameter per analysis visit" def:ArchiveLocationID="LF.ADVS" def:CommentOID="COM.ADVS">
        <Description>
          <TranslatedText xml:lang="en">Vital Signs Analysis Dataset</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.ADVS.STUDYID" OrderNumber="1" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.ADVS.USUBJID" OrderNumber="2" Mandatory="Yes" KeySequence="1"/>
        <ItemRef ItemOID="IT.ADVS.TRTSDT" OrderNumber="3" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADVS.TRTP" OrderNumber="4" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADVS.PARAMCD" OrderNumber="5" Mandatory="Yes" KeySequence="2"/>
        <ItemRef ItemOID="IT.ADVS.PARAM" OrderNumber="6" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.ADVS.AVISIT" OrderNumber="7" Mandatory="No" MethodOID="MT.ADVS.AVISIT"/>
        <ItemRef ItemOID="IT.ADVS.AVISITN" OrderNumber="8" Mandatory="Yes" KeySequence="3" MethodOID="MT.ADVS.AVISITN"/>
        <ItemRef ItemOID="IT.ADVS.ADT" OrderNumber="9" Mandatory="No" MethodOID="MT.ADVS.ADT"/>
        <ItemRef ItemOID="IT.ADVS.ADY" OrderNumber="10" Mandatory="No" MethodOID="MT.ADVS.ADY"/>
        <ItemRef ItemOID="IT.ADVS.AVAL" OrderNumber="11" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADVS.DTYPE" OrderNumber="12" Mandatory="No" MethodOID="MT.ADVS.DTYPE"/>
        <ItemRef ItemOID="IT.ADVS.ABLFL" OrderNumber="13" Mandatory="No" MethodOID="MT.ADVS.ABLFL"/>
        <ItemRef ItemOID="IT.ADVS.BASE" OrderNumber="14" Mandatory="No" MethodOID="MT.ADVS.BASE"/>
        <ItemRef ItemOID="IT.ADVS.CHG" OrderNumber="15" Mandatory="No" MethodOID="MT.ADVS.CHG"/>
        <ItemRef ItemOID="IT.ADVS.PCHG" OrderNumber="16" Mandatory="No" MethodOID="MT.ADVS.PCHG"/>
        <ItemRef ItemOID="IT.ADVS.ANL01FL" OrderNumber="17" Mandatory="No" MethodOID="MT.ADVS.ANL01FL"/>
        <ItemRef ItemOID="IT.ADVS.VSSEQ" OrderNumber="18" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADVS.AWLO" OrderNumber="19" Mandatory="No" MethodOID="MT.ADVS.AWLO"/>
        <ItemRef ItemOID="IT.ADVS.AWTARGET" OrderNumber="20" Mandatory="No" MethodOID="MT.ADVS.AWTARGET"/>
        <ItemRef ItemOID="IT.ADVS.AWHI" OrderNumber="21" Mandatory="No" MethodOID="MT.ADVS.AWHI"/>
        <def:Class Name="BASIC DATA STRUCTURE"/>
        <def:leaf ID="LF.ADVS" xlink:href="advs.xpt">
          <def:title>advs.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemGroupDef OID="IG.ADAE" Name="ADAE" SASDatasetName="ADAE" Repeating="Yes" IsReferenceData="No" Purpose="Analysis" def:StandardOID="STD.IG" def:Structure="One record per subject per AESEQ" def:ArchiveLocationID="LF.ADAE" def:CommentOID="COM.ADAE">
        <Description>
          <TranslatedText xml:lang="en">Adverse Events Analysis Dataset</TranslatedText>
        </Description>
        <ItemRef ItemOID="IT.ADAE.STUDYID" OrderNumber="1" Mandatory="Yes"/>
        <ItemRef ItemOID="IT.ADAE.USUBJID" OrderNumber="2" Mandatory="Yes" KeySequence="1"/>
        <ItemRef ItemOID="IT.ADAE.AESEQ" OrderNumber="3" Mandatory="Yes" KeySequence="2"/>
        <ItemRef ItemOID="IT.ADAE.AETERM" OrderNumber="4" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADAE.AEDECOD" OrderNumber="5" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADAE.AESEV" OrderNumber="6" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADAE.AESTDTC" OrderNumber="7" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADAE.AEENDTC" OrderNumber="8" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADAE.AEREPORT" OrderNumber="9" Mandatory="No" MethodOID="MT.ADAE.AEREPORT"/>
        <ItemRef ItemOID="IT.ADAE.TRTSDT" OrderNumber="10" Mandatory="No"/>
        <ItemRef ItemOID="IT.ADAE.AENDT" OrderNumber="11" Mandatory="No" MethodOID="MT.ADAE.AENDT"/>
        <ItemRef ItemOID="IT.ADAE.AENDTF" OrderNumber="12" Mandatory="No" MethodOID="MT.ADAE.AENDTF"/>
        <ItemRef ItemOID="IT.ADAE.ASTDT" OrderNumber="13" Mandatory="No" MethodOID="MT.ADAE.ASTDT"/>
        <ItemRef ItemOID="IT.ADAE.ASTDTF" OrderNumber="14" Mandatory="No" MethodOID="MT.ADAE.ASTDTF"/>
        <ItemRef ItemOID="IT.ADAE.TRTEMFL" OrderNumber="15" Mandatory="No" MethodOID="MT.ADAE.TRTEMFL"/>
        <def:Class Name="OCCURRENCE DATA STRUCTURE">
          <def:SubClass Name="ADVERSE EVENT"/>
        </def:Class>
        <def:leaf ID="LF.ADAE" xlink:href="adae.xpt">
          <def:title>adae.xpt</def:title>
        </def:leaf>
      </ItemGroupDef>
      <ItemDef OID="IT.ADSL.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="4">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">"BP01".</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADSL.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">DM.USUBJID</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADSL.SUBJID" Name="SUBJID" SASFieldName="SUBJID" DataType="text" Length="3">
        <Description>
          <TranslatedText xml:lang="en">Subject Identifier for the Study</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">DM.SUBJID</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADSL.SITEID" Name="SITEID" SASFieldName="SITEID" DataType="text" Length="2">
        <Description>
          <TranslatedText xml:lang="en">Study Site Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">DM.SITEID</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADSL.AGE" Name="AGE" SASFieldName="AGE" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Age</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">DM.AGE</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADSL.AGEU" Name="AGEU" SASFieldName="AGEU" DataType="text" Length="5">
        <Description>
          <TranslatedText xml:lang="en">Age Units</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.AGEU"/>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">DM.AGEU</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADSL.SEX" Name="SEX" SASFieldName="SEX" DataType="text" Length="1">
        <Description>
          <TranslatedText xml:lang="en">Sex</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.SEX"/>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">DM.SEX</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADSL.RACE" Name="RACE" SASFieldName="RACE" DataType="text" Length="5">
        <Description>
          <TranslatedText xml:lang="en">Race</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.RACE"/>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">DM.RACE</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADSL.ARM" Name="ARM" SASFieldName="ARM" DataType="text" Length="7">
        <Description>
          <TranslatedText xml:lang="en">Description of Planned Arm</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ADSL.ARM"/>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">DM.ARM</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADSL.TRT01P" Name="TRT01P" SASFieldName="TRT01P" DataType="text" Length="7">
        <Description>
          <TranslatedText xml:lang="en">Planned Treatment for Period 01</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">DM.ARM</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADSL.TRTSDT" Name="TRTSDT" SASFieldName="TRTSDT" DataType="integer" Length="8" def:DisplayFormat="DATE9.">
        <Description>
          <TranslatedText xml:lang="en">Date of First Exposure to Treatment</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADSL.TRTEDT" Name="TRTEDT" SASFieldName="TRTEDT" DataType="integer" Length="8" def:DisplayFormat="DATE9.">
        <Description>
          <TranslatedText xml:lang="en">Date of Last Exposure to Treatment</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADSL.SAFFL" Name="SAFFL" SASFieldName="SAFFL" DataType="text" Length="1">
        <Description>
          <TranslatedText xml:lang="en">Safety Population Flag</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.NY"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADSL.AGEGR1" Name="AGEGR1" SASFieldName="AGEGR1" DataType="text" Length="4">
        <Description>
          <TranslatedText xml:lang="en">Pooled Age Group 1</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ADSL.AGEGR1"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADSL.HIGHFL" Name="HIGHFL" SASFieldName="HIGHFL" DataType="text" Length="1">
        <Description>
          <TranslatedText xml:lang="en">High Baseline Pressure Flag</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.NY"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADEFF.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="4">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">"BP01".</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADEFF.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">ADVS.USUBJID</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADEFF.PARAMCD" Name="PARAMCD" SASFieldName="PARAMCD" DataType="text" Length="3">
        <Description>
          <TranslatedText xml:lang="en">Parameter Code</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ADEFF.PARAMCD"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADEFF.PARAM" Name="PARAM" SASFieldName="PARAM" DataType="text" Length="29">
        <Description>
          <TranslatedText xml:lang="en">Parameter</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADEFF.AVISITN" Name="AVISITN" SASFieldName="AVISITN" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Analysis Visit (N)</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADEFF.AVISIT" Name="AVISIT" SASFieldName="AVISIT" DataType="text" Length="7">
        <Description>
          <TranslatedText xml:lang="en">Analysis Visit</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ADEFF.AVISIT"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADEFF.ADY" Name="ADY" SASFieldName="ADY" DataType="integer" Length="8" def:CommentOID="COM.ADEFF.ADY">
        <Description>
          <TranslatedText xml:lang="en">Analysis Relative Day</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">ADVS.ADY</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADEFF.AVAL" Name="AVAL" SASFieldName="AVAL" DataType="float" Length="8" SignificantDigits="2">
        <Description>
          <TranslatedText xml:lang="en">Analysis Value</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
        <def:ValueListRef ValueListOID="VL.ADEFF.AVAL"/>
      </ItemDef>
      <ItemDef OID="IT.ADEFF.AVAL.MAP" Name="AVAL" SASFieldName="AVAL" DataType="float" Length="8" SignificantDigits="2">
        <Description>
          <TranslatedText xml:lang="en">Mean Arterial Pressure (mmHg)</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADEFF.DTYPE" Name="DTYPE" SASFieldName="DTYPE" DataType="text" Length="7">
        <Description>
          <TranslatedText xml:lang="en">Derivation Type</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DTYPE"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADEFF.AWLO" Name="AWLO" SASFieldName="AWLO" DataType="integer" Length="8" def:CommentOID="COM.ADEFF.ADY">
        <Description>
          <TranslatedText xml:lang="en">Analysis Window Beginning Timepoint</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADEFF.AWTARGET" Name="AWTARGET" SASFieldName="AWTARGET" DataType="integer" Length="8" def:CommentOID="COM.ADEFF.ADY">
        <Description>
          <TranslatedText xml:lang="en">Analysis Window Target</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADEFF.AWHI" Name="AWHI" SASFieldName="AWHI" DataType="integer" Length="8" def:CommentOID="COM.ADEFF.ADY">
        <Description>
          <TranslatedText xml:lang="en">Analysis Window Ending Timepoint</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADEFF.AWTDIFF" Name="AWTDIFF" SASFieldName="AWTDIFF" DataType="integer" Length="8" def:CommentOID="COM.ADEFF.ADY">
        <Description>
          <TranslatedText xml:lang="en">Analysis Window Diff from Target</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADEFF.ASEQ" Name="ASEQ" SASFieldName="ASEQ" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Analysis Sequence Number</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADTTE.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="4">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">"BP01".</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADTTE.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">ADSL.USUBJID</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADTTE.PARAMCD" Name="PARAMCD" SASFieldName="PARAMCD" DataType="text" Length="4">
        <Description>
          <TranslatedText xml:lang="en">Parameter Code</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ADTTE.PARAMCD"/>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">"TTAE".</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADTTE.PARAM" Name="PARAM" SASFieldName="PARAM" DataType="text" Length="34">
        <Description>
          <TranslatedText xml:lang="en">Parameter</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">"Time to First Adverse Event (days)".</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADTTE.STARTDT" Name="STARTDT" SASFieldName="STARTDT" DataType="integer" Length="8" def:DisplayFormat="DATE9.">
        <Description>
          <TranslatedText xml:lang="en">Time-to-Event Origin Date for Subject</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADTTE.ADT" Name="ADT" SASFieldName="ADT" DataType="integer" Length="8" def:DisplayFormat="DATE9.">
        <Description>
          <TranslatedText xml:lang="en">Analysis Date</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADTTE.AVAL" Name="AVAL" SASFieldName="AVAL" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Analysis Value</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
        <def:ValueListRef ValueListOID="VL.ADTTE.AVAL"/>
      </ItemDef>
      <ItemDef OID="IT.ADTTE.AVAL.TTAE" Name="AVAL" SASFieldName="AVAL" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Time to First Adverse Event (days)</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADTTE.CNSR" Name="CNSR" SASFieldName="CNSR" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Censor</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADTTE.EVNTDESC" Name="EVNTDESC" SASFieldName="EVNTDESC" DataType="text" Length="13">
        <Description>
          <TranslatedText xml:lang="en">Event or Censoring Description</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ADTTE.EVNTDESC"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADTTE.TRTSDT" Name="TRTSDT" SASFieldName="TRTSDT" DataType="integer" Length="8" def:DisplayFormat="DATE9.">
        <Description>
          <TranslatedText xml:lang="en">Date of First Exposure to Treatment</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">ADSL.TRTSDT</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADTTE.TRTEDT" Name="TRTEDT" SASFieldName="TRTEDT" DataType="integer" Length="8" def:DisplayFormat="DATE9.">
        <Description>
          <TranslatedText xml:lang="en">Date of Last Exposure to Treatment</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">ADSL.TRTEDT</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADTTE.SRCDOM" Name="SRCDOM" SASFieldName="SRCDOM" DataType="text" Length="4">
        <Description>
          <TranslatedText xml:lang="en">Source Data</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADTTE.SRCVAR" Name="SRCVAR" SASFieldName="SRCVAR" DataType="text" Length="5">
        <Description>
          <TranslatedText xml:lang="en">Source Variable</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADTTE.SRCSEQ" Name="SRCSEQ" SASFieldName="SRCSEQ" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Source Sequence Number</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADVS.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="4">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">"BP01".</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADVS.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">VS.USUBJID</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADVS.TRTSDT" Name="TRTSDT" SASFieldName="TRTSDT" DataType="integer" Length="8" def:DisplayFormat="DATE9.">
        <Description>
          <TranslatedText xml:lang="en">Date of First Exposure to Treatment</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">ADSL.TRTSDT</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADVS.TRTP" Name="TRTP" SASFieldName="TRTP" DataType="text" Length="7">
        <Description>
          <TranslatedText xml:lang="en">Planned Treatment</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ADVS.TRTP"/>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">ADSL.TRT01P</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADVS.PARAMCD" Name="PARAMCD" SASFieldName="PARAMCD" DataType="text" Length="5">
        <Description>
          <TranslatedText xml:lang="en">Parameter Code</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ADVS.PARAMCD"/>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">VS.VSTESTCD</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADVS.PARAM" Name="PARAM" SASFieldName="PARAM" DataType="text" Length="31">
        <Description>
          <TranslatedText xml:lang="en">Parameter</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">Assigned to each PARAMCD by the dataset's table of parameters.</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADVS.AVISIT" Name="AVISIT" SASFieldName="AVISIT" DataType="text" Length="6">
        <Description>
          <TranslatedText xml:lang="en">Analysis Visit</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.ADVS.AVISIT"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADVS.AVISITN" Name="AVISITN" SASFieldName="AVISITN" DataType="float" Length="8" SignificantDigits="0">
        <Description>
          <TranslatedText xml:lang="en">Analysis Visit (N)</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADVS.ADT" Name="ADT" SASFieldName="ADT" DataType="integer" Length="8" def:DisplayFormat="DATE9.">
        <Description>
          <TranslatedText xml:lang="en">Analysis Date</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADVS.ADY" Name="ADY" SASFieldName="ADY" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Analysis Relative Day</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADVS.AVAL" Name="AVAL" SASFieldName="AVAL" DataType="float" Length="8" SignificantDigits="0">
        <Description>
          <TranslatedText xml:lang="en">Analysis Value</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">VS.VSSTRESN</TranslatedText>
          </Description>
        </def:Origin>
        <def:ValueListRef ValueListOID="VL.ADVS.AVAL"/>
      </ItemDef>
      <ItemDef OID="IT.ADVS.AVAL.DIABP" Name="AVAL" SASFieldName="AVAL" DataType="float" Length="8" SignificantDigits="0">
        <Description>
          <TranslatedText xml:lang="en">Diastolic Blood Pressure (mmHg)</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">VS.VSSTRESN</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADVS.AVAL.SYSBP" Name="AVAL" SASFieldName="AVAL" DataType="float" Length="8" SignificantDigits="0">
        <Description>
          <TranslatedText xml:lang="en">Systolic Blood Pressure (mmHg)</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">VS.VSSTRESN</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADVS.DTYPE" Name="DTYPE" SASFieldName="DTYPE" DataType="text" Length="4">
        <Description>
          <TranslatedText xml:lang="en">Derivation Type</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DTYPE"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADVS.ABLFL" Name="ABLFL" SASFieldName="ABLFL" DataType="text" Length="1">
        <Description>
          <TranslatedText xml:lang="en">Baseline Record Flag</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.NY"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADVS.BASE" Name="BASE" SASFieldName="BASE" DataType="float" Length="8" SignificantDigits="0">
        <Description>
          <TranslatedText xml:lang="en">Baseline Value</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADVS.CHG" Name="CHG" SASFieldName="CHG" DataType="float" Length="8" SignificantDigits="0">
        <Description>
          <TranslatedText xml:lang="en">Change from Baseline</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADVS.PCHG" Name="PCHG" SASFieldName="PCHG" DataType="float" Length="8" SignificantDigits="8">
        <Description>
          <TranslatedText xml:lang="en">Percent Change from Baseline</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADVS.ANL01FL" Name="ANL01FL" SASFieldName="ANL01FL" DataType="text" Length="1">
        <Description>
          <TranslatedText xml:lang="en">Analysis Flag 01</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.NY"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADVS.VSSEQ" Name="VSSEQ" SASFieldName="VSSEQ" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Sequence Number</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">VS.VSSEQ</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADVS.AWLO" Name="AWLO" SASFieldName="AWLO" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Analysis Window Beginning Timepoint</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADVS.AWTARGET" Name="AWTARGET" SASFieldName="AWTARGET" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Analysis Window Target</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADVS.AWHI" Name="AWHI" SASFieldName="AWHI" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Analysis Window Ending Timepoint</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADAE.STUDYID" Name="STUDYID" SASFieldName="STUDYID" DataType="text" Length="4">
        <Description>
          <TranslatedText xml:lang="en">Study Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Assigned" Source="Sponsor">
          <Description>
            <TranslatedText xml:lang="en">"BP01".</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADAE.USUBJID" Name="USUBJID" SASFieldName="USUBJID" DataType="text" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Unique Subject Identifier</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">AE.USUBJID</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADAE.AESEQ" Name="AESEQ" SASFieldName="AESEQ" DataType="integer" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Sequence Number</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">AE.AESEQ</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADAE.AETERM" Name="AETERM" SASFieldName="AETERM" DataType="text" Length="9">
        <Description>
          <TranslatedText xml:lang="en">Reported Term for the Adverse Event</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">AE.AETERM</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADAE.AEDECOD" Name="AEDECOD" SASFieldName="AEDECOD" DataType="text" Length="9">
        <Description>
          <TranslatedText xml:lang="en">Dictionary-Derived Term</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">AE.AEDECOD</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADAE.AESEV" Name="AESEV" SASFieldName="AESEV" DataType="text" Length="8">
        <Description>
          <TranslatedText xml:lang="en">Severity/Intensity</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.AESEV"/>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">AE.AESEV</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADAE.AESTDTC" Name="AESTDTC" SASFieldName="AESTDTC" DataType="partialDate" Length="10">
        <Description>
          <TranslatedText xml:lang="en">Start Date/Time of Adverse Event</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">AE.AESTDTC</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADAE.AEENDTC" Name="AEENDTC" SASFieldName="AEENDTC" DataType="partialDate" Length="10">
        <Description>
          <TranslatedText xml:lang="en">End Date/Time of Adverse Event</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">AE.AEENDTC</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADAE.AEREPORT" Name="AEREPORT" SASFieldName="AEREPORT" DataType="text" Length="7">
        <Description>
          <TranslatedText xml:lang="en">Reported by</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADAE.TRTSDT" Name="TRTSDT" SASFieldName="TRTSDT" DataType="integer" Length="8" def:DisplayFormat="DATE9.">
        <Description>
          <TranslatedText xml:lang="en">Date of First Exposure to Treatment</TranslatedText>
        </Description>
        <def:Origin Type="Predecessor">
          <Description>
            <TranslatedText xml:lang="en">ADSL.TRTSDT</TranslatedText>
          </Description>
        </def:Origin>
      </ItemDef>
      <ItemDef OID="IT.ADAE.AENDT" Name="AENDT" SASFieldName="AENDT" DataType="integer" Length="8" def:DisplayFormat="DATE9.">
        <Description>
          <TranslatedText xml:lang="en">Analysis End Date</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADAE.AENDTF" Name="AENDTF" SASFieldName="AENDTF" DataType="text" Length="1">
        <Description>
          <TranslatedText xml:lang="en">Analysis End Date Imputation Flag</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DATEFL"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADAE.ASTDT" Name="ASTDT" SASFieldName="ASTDT" DataType="integer" Length="8" def:DisplayFormat="DATE9.">
        <Description>
          <TranslatedText xml:lang="en">Analysis Start Date</TranslatedText>
        </Description>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADAE.ASTDTF" Name="ASTDTF" SASFieldName="ASTDTF" DataType="text" Length="1">
        <Description>
          <TranslatedText xml:lang="en">Analysis Start Date Imputation Flag</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.DATEFL"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <ItemDef OID="IT.ADAE.TRTEMFL" Name="TRTEMFL" SASFieldName="TRTEMFL" DataType="text" Length="1">
        <Description>
          <TranslatedText xml:lang="en">Treatment Emergent Analysis Flag</TranslatedText>
        </Description>
        <CodeListRef CodeListOID="CL.NY"/>
        <def:Origin Type="Derived" Source="Sponsor"/>
      </ItemDef>
      <CodeList OID="CL.ADEFF.AVISIT" Name="Analysis Visit (ADEFF)" DataType="text" def:IsNonStandard="Yes">
        <EnumeratedItem CodedValue="Week 0" OrderNumber="1"/>
        <EnumeratedItem CodedValue="Week 8" OrderNumber="2"/>
        <EnumeratedItem CodedValue="AVERAGE" OrderNumber="3"/>
        <EnumeratedItem CodedValue="MAXIMUM" OrderNumber="4"/>
      </CodeList>
      <CodeList OID="CL.ADEFF.PARAMCD" Name="Parameter Code (ADEFF)" DataType="text" def:IsNonStandard="Yes">
        <CodeListItem CodedValue="MAP" OrderNumber="1">
          <Decode>
            <TranslatedText xml:lang="en">Mean Arterial Pressure (mmHg)</TranslatedText>
          </Decode>
        </CodeListItem>
      </CodeList>
      <CodeList OID="CL.ADSL.AGEGR1" Name="Pooled Age Group 1 (ADSL)" DataType="text" def:IsNonStandard="Yes">
        <EnumeratedItem CodedValue="&lt;65" OrderNumber="1"/>
        <EnumeratedItem CodedValue="&gt;=65" OrderNumber="2"/>
      </CodeList>
      <CodeList OID="CL.ADSL.ARM" Name="Description of Planned Arm (ADSL)" DataType="text" def:IsNonStandard="Yes">
        <EnumeratedItem CodedValue="Active" OrderNumber="1"/>
        <EnumeratedItem CodedValue="Placebo" OrderNumber="2"/>
      </CodeList>
      <CodeList OID="CL.ADTTE.EVNTDESC" Name="Event or Censoring Description (ADTTE)" DataType="text" def:IsNonStandard="Yes">
        <EnumeratedItem CodedValue="ADVERSE EVENT" OrderNumber="1"/>
        <EnumeratedItem CodedValue="LAST DOSE" OrderNumber="2"/>
      </CodeList>
      <CodeList OID="CL.ADTTE.PARAMCD" Name="Parameter Code (ADTTE)" DataType="text" def:IsNonStandard="Yes">
        <CodeListItem CodedValue="TTAE" OrderNumber="1">
          <Decode>
            <TranslatedText xml:lang="en">Time to First Adverse Event (days)</TranslatedText>
          </Decode>
        </CodeListItem>
      </CodeList>
      <CodeList OID="CL.ADVS.AVISIT" Name="Analysis Visit (ADVS)" DataType="text" def:IsNonStandard="Yes">
        <EnumeratedItem CodedValue="Week 0" OrderNumber="1"/>
        <EnumeratedItem CodedValue="Week 8" OrderNumber="2"/>
      </CodeList>
      <CodeList OID="CL.ADVS.PARAMCD" Name="Parameter Code (ADVS)" DataType="text" def:IsNonStandard="Yes">
        <CodeListItem CodedValue="DIABP" OrderNumber="1">
          <Decode>
            <TranslatedText xml:lang="en">Diastolic Blood Pressure (mmHg)</TranslatedText>
          </Decode>
        </CodeListItem>
        <CodeListItem CodedValue="SYSBP" OrderNumber="2">
          <Decode>
            <TranslatedText xml:lang="en">Systolic Blood Pressure (mmHg)</TranslatedText>
          </Decode>
        </CodeListItem>
      </CodeList>
      <CodeList OID="CL.ADVS.TRTP" Name="Planned Treatment (ADVS)" DataType="text" def:IsNonStandard="Yes">
        <EnumeratedItem CodedValue="Active" OrderNumber="1"/>
        <EnumeratedItem CodedValue="Placebo" OrderNumber="2"/>
      </CodeList>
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
      <CodeList OID="CL.DATEFL" Name="Date Imputation Flag" DataType="text" def:StandardOID="STD.CT.ADaM">
        <EnumeratedItem CodedValue="D" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C81212"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="M" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C81211"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C81223"/>
      </CodeList>
      <CodeList OID="CL.DTYPE" Name="Derivation Type" DataType="text" def:StandardOID="STD.CT.ADaM">
        <EnumeratedItem CodedValue="LOCF" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C81198"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="AVERAGE" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C81209"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="MAXIMUM" OrderNumber="3">
          <Alias Context="nci:ExtCodeID" Name="C82868"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C81224"/>
      </CodeList>
      <CodeList OID="CL.NY" Name="No Yes Response" DataType="text" def:StandardOID="STD.CT.SDTM">
        <EnumeratedItem CodedValue="Y" OrderNumber="1">
          <Alias Context="nci:ExtCodeID" Name="C49488"/>
        </EnumeratedItem>
        <EnumeratedItem CodedValue="N" OrderNumber="2">
          <Alias Context="nci:ExtCodeID" Name="C49487"/>
        </EnumeratedItem>
        <Alias Context="nci:ExtCodeID" Name="C66742"/>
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
      <MethodDef OID="MT.ADEFF.AVAL.MAP" Name="ADEFF.AVAL.MAP" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">For each USUBJID, AVISITN and AVISIT: ((SYSBP + 2 x DIABP) / 3) rounded to 1 decimal place.
On the summary record for each USUBJID, PARAMCD and PARAM: the mean of AVAL.
[SYSBP] AVAL of the parameter "SYSBP".
[DIABP] AVAL of the parameter "DIABP".</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">MAP = round((SYSBP + 2 * DIABP) / 3, 1)
AVAL = mean(AVAL)</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADTTE.AVAL.TTAE" Name="ADTTE.AVAL.TTAE" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">For TTAE: ADT - STARTDT + 1. ADT is the date of the earliest event: ASTDT in ADAE where TRTEMFL is "Y" ("ADVERSE EVENT"). Without one, it is censored at the latest TRTEDT ("LAST DOSE").</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">AVAL = ADT - STARTDT + 1</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADSL.TRTSDT" Name="ADSL.TRTSDT" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">On the records of DM: the date of RFXSTDTC.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">TRTSDT = date(RFXSTDTC)</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADSL.TRTEDT" Name="ADSL.TRTEDT" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">On the records of DM: the date of RFXENDTC.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">TRTEDT = date(RFXENDTC)</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADSL.SAFFL" Name="ADSL.SAFFL" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">"Y" if TRTSDT is not missing; otherwise "N".</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">SAFFL = yn(TRTSDT IS NOT NULL)</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADSL.AGEGR1" Name="ADSL.AGEGR1" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">"&lt;65" if AGE is less than 65; else "&gt;=65" if AGE is at least 65; otherwise missing.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">AGEGR1 = CASE WHEN AGE &lt; 65 THEN '&lt;65' WHEN AGE &gt;= 65 THEN '&gt;=65' ELSE NULL END</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADSL.HIGHFL" Name="ADSL.HIGHFL" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">"Y" if _SYSTOLIC is at least 155; otherwise "N".
[_SYSTOLIC] AVAL from the record of ADVS with the same USUBJID where PARAMCD is "SYSBP" and ABLFL is "Y".</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">_SYSTOLIC = AVAL
HIGHFL = yn(_SYSTOLIC &gt;= 155)</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADEFF.PARAMCD" Name="ADEFF.PARAMCD" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">On the records of ADVS: PARAMCD.
On a computed record: "MAP".</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">PARAMCD = PARAMCD</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADEFF.PARAM" Name="ADEFF.PARAM" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">On the records of ADVS: PARAM.
On a computed record: "Mean Arterial Pressure (mmHg)".</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">PARAM = PARAM</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADEFF.AVISITN" Name="ADEFF.AVISITN" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">AVISITN of the window in WEEKS where ADY is between AWLO and AWHI inclusive (a missing limit is open).
On the summary record for each USUBJID, PARAMCD and PARAM: 90.
On the copy of the first record where DTYPE is missing, in order of AVAL descending, for each USUBJID and PARAMCD: 91.
[WEEKS] A table of AVISITN, AWLO and AWHI: 0, missing, 1; 8, 2, 70.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">AVISITN = 90
AVISITN = 91</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADEFF.AVISIT" Name="ADEFF.AVISIT" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">AVISIT of the window in WEEKS where ADY is between AWLO and AWHI inclusive (a missing limit is open).
On the summary record for each USUBJID, PARAMCD and PARAM: "AVERAGE".
On the copy of the first record where DTYPE is missing, in order of AVAL descending, for each USUBJID and PARAMCD: "MAXIMUM".
[WEEKS] A table of AVISITN, AVISIT, AWLO and AWHI: 0, Week 0, missing, 1; 8, Week 8, 2, 70.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">AVISIT = 'AVERAGE'
AVISIT = 'MAXIMUM'</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADEFF.AVAL" Name="ADEFF.AVAL" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">On the records of ADVS: AVAL.
On the summary record for each USUBJID, PARAMCD and PARAM: the mean of AVAL.
For each computed parameter, see its value-level method.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">AVAL = AVAL
AVAL = mean(AVAL)</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADEFF.DTYPE" Name="ADEFF.DTYPE" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">On the summary record for each USUBJID, PARAMCD and PARAM: "AVERAGE".
On the copy of the first record where DTYPE is missing, in order of AVAL descending, for each USUBJID and PARAMCD: "MAXIMUM".</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">DTYPE = 'AVERAGE'
DTYPE = 'MAXIMUM'</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADEFF.AWLO" Name="ADEFF.AWLO" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">AWLO of the window in WEEKS where ADY is between AWLO and AWHI inclusive (a missing limit is open).
[WEEKS] A table of AVISITN, AWLO and AWHI: 0, missing, 1; 8, 2, 70.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADEFF.AWTARGET" Name="ADEFF.AWTARGET" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">AWTARGET of the window in WEEKS where ADY is between AWLO and AWHI inclusive (a missing limit is open).
[WEEKS] A table of AVISITN, AWLO, AWTARGET and AWHI: 0, missing, 1, 1; 8, 2, 57, 70.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADEFF.AWHI" Name="ADEFF.AWHI" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">AWHI of the window in WEEKS where ADY is between AWLO and AWHI inclusive (a missing limit is open).
[WEEKS] A table of AVISITN, AWLO and AWHI: 0, missing, 1; 8, 2, 70.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADEFF.AWTDIFF" Name="ADEFF.AWTDIFF" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The absolute difference between ADY and AWTARGET.
[WEEKS] A table of AVISITN and AWTARGET: 0, 1; 8, 57.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADEFF.ASEQ" Name="ADEFF.ASEQ" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">1, 2, 3 and so on for each USUBJID, in order of PARAMCD, then AVISITN.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADTTE.STARTDT" Name="ADTTE.STARTDT" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">For TTAE: TRTSDT.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">STARTDT = TRTSDT</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADTTE.ADT" Name="ADTTE.ADT" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">For TTAE: the date of the earliest event: ASTDT in ADAE where TRTEMFL is "Y" ("ADVERSE EVENT"). Without one, it is censored at the latest TRTEDT ("LAST DOSE").</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADTTE.CNSR" Name="ADTTE.CNSR" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">For TTAE: 0 for an event; 1 if censored.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADTTE.EVNTDESC" Name="ADTTE.EVNTDESC" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The description of the event or censoring that gives ADT.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADTTE.SRCDOM" Name="ADTTE.SRCDOM" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The dataset that gives ADT.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADTTE.SRCVAR" Name="ADTTE.SRCVAR" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The variable that gives ADT.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADTTE.SRCSEQ" Name="ADTTE.SRCSEQ" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The sequence number of the record that gives ADT.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADVS.AVISIT" Name="ADVS.AVISIT" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">On the records of VS: VISIT.
On a record that is carried forward: AVISIT of the visit in WEEKS that it fills.
[WEEKS] A table of AVISITN and AVISIT: 0, Week 0; 8, Week 8.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">AVISIT = VISIT</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADVS.AVISITN" Name="ADVS.AVISITN" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">On the records of VS: VISITNUM.
On a record that is carried forward: AVISITN of the visit in WEEKS that it fills.
[WEEKS] A table of AVISITN: 0; 8.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">AVISITN = VISITNUM</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADVS.ADT" Name="ADVS.ADT" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">On the records of VS: the date of VSDTC.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">ADT = date(VSDTC)</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADVS.ADY" Name="ADVS.ADY" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The study day of ADT, counted from TRTSDT with no day 0.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">ADY = study_day(ADT, TRTSDT)</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADVS.DTYPE" Name="ADVS.DTYPE" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">On a record that is carried forward: "LOCF". For each USUBJID and PARAMCD, a visit in WEEKS that has no value gets a copy of the last earlier record with a value.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADVS.ABLFL" Name="ADVS.ABLFL" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">For each subject and parameter (and BASETYPE, if any), "Y" on the last record with a value where ADT is on or before TRTSDT, in order of ADT; otherwise blank.
On a record that is carried forward: blank.
(SAP 6.1)</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">ABLFL = ADT &lt;= TRTSDT</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADVS.BASE" Name="ADVS.BASE" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">AVAL of the record where ABLFL is "Y", for each subject and parameter (and BASETYPE, if any). (SAP 6.1)</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADVS.CHG" Name="ADVS.CHG" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">AVAL - BASE if ADT is after TRTSDT; otherwise missing. (SAP 6.1)</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">CHG = AVAL - BASE</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADVS.PCHG" Name="ADVS.PCHG" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">100 x (AVAL - BASE) / BASE if ADT is after TRTSDT; otherwise missing. (SAP 6.1)</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">PCHG = 100 * (AVAL - BASE) / BASE</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADVS.ANL01FL" Name="ADVS.ANL01FL" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">For each USUBJID, PARAMCD and AVISITN, "Y" on the last record, in order of ADT; otherwise blank.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADVS.AWLO" Name="ADVS.AWLO" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">On a record that is carried forward: AWLO of the visit in WEEKS that it fills.
[WEEKS] A table of AVISITN and AWLO: 0, missing; 8, 2.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADVS.AWTARGET" Name="ADVS.AWTARGET" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">On a record that is carried forward: AWTARGET of the visit in WEEKS that it fills.
[WEEKS] A table of AVISITN and AWTARGET: 0, 1; 8, 57.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADVS.AWHI" Name="ADVS.AWHI" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">On a record that is carried forward: AWHI of the visit in WEEKS that it fills.
[WEEKS] A table of AVISITN and AWHI: 0, 1; 8, 70.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADAE.AEREPORT" Name="ADAE.AEREPORT" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The qualifier AEREPORT, from SUPPAE.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">AEREPORT = AEREPORT</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADAE.AENDT" Name="ADAE.AENDT" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The date of AEENDTC. If only the day is unknown, the last day of the month is used. If the month is unknown, 31 December is used. Otherwise an incomplete date gives missing.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">AENDT = AEENDTC</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADAE.AENDTF" Name="ADAE.AENDTF" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">"M" if the month and day of AENDT were imputed; "D" if the day alone of AENDT was imputed; otherwise blank.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADAE.ASTDT" Name="ADAE.ASTDT" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">The date of AESTDTC. If only the day is unknown, the first day of the month is used. If the month is unknown, 1 January is used. Otherwise an incomplete date gives missing. An imputed value before TRTSDT is moved to it, if the known parts allow.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">ASTDT = AESTDTC</FormalExpression>
      </MethodDef>
      <MethodDef OID="MT.ADAE.ASTDTF" Name="ADAE.ASTDTF" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">"M" if the month and day of ASTDT were imputed; "D" if the day alone of ASTDT was imputed; otherwise blank.</TranslatedText>
        </Description>
      </MethodDef>
      <MethodDef OID="MT.ADAE.TRTEMFL" Name="ADAE.TRTEMFL" Type="Computation">
        <Description>
          <TranslatedText xml:lang="en">"Y" if _BY_START holds or _BY_DEFAULT holds; otherwise blank.
[_BY_START] _STARTS_AFTER.
[_BY_DEFAULT] Whether ASTDT is missing and TRTSDT is not missing and (AENDT is on or after TRTSDT, or that is unknown).
[_STARTS_AFTER] Whether ASTDT is on or after TRTSDT.</TranslatedText>
        </Description>
        <FormalExpression Context="SQL">_STARTS_AFTER = ASTDT &gt;= TRTSDT AND NOT coalesce(ASTDT = TRTSDT AND NULL &lt; NULL, FALSE)
_BY_START = _STARTS_AFTER AND coalesce(ASTDT &lt;= _LAST_DAY, TRUE)
_BY_DEFAULT = TRUE AND ASTDT IS NULL AND TRTSDT IS NOT NULL AND coalesce(AENDT &gt;= TRTSDT, TRUE)
TRTEMFL = flag(_BY_START OR _BY_WORSENING OR _BY_DEFAULT)</FormalExpression>
      </MethodDef>
      <def:CommentDef OID="COM.ADSL">
        <Description>
          <TranslatedText xml:lang="en">Start with the records of DM.</TranslatedText>
        </Description>
      </def:CommentDef>
      <def:CommentDef OID="COM.ADEFF">
        <Description>
          <TranslatedText xml:lang="en">1. Start with the records of ADVS where DTYPE is missing.
2. For each USUBJID, AVISITN and AVISIT, records of MAP are computed.
3. Records are kept only where PARAMCD is "MAP".
4. For each USUBJID, PARAMCD and PARAM, the records are summed up in an added record.
5. A copy, with a new DTYPE, AVISIT and AVISITN, is added of the first record where DTYPE is missing, in order of AVAL descending, for each USUBJID and PARAMCD.</TranslatedText>
        </Description>
      </def:CommentDef>
      <def:CommentDef OID="COM.ADTTE">
        <Description>
          <TranslatedText xml:lang="en">Start with the records of ADSL.</TranslatedText>
        </Description>
      </def:CommentDef>
      <def:CommentDef OID="COM.ADVS">
        <Description>
          <TranslatedText xml:lang="en">1. Start with the records of VS.
2. For each USUBJID and PARAMCD, a visit in WEEKS that has no value gets a copy of the last earlier record with a value.</TranslatedText>
        </Description>
      </def:CommentDef>
      <def:CommentDef OID="COM.ADAE">
        <Description>
          <TranslatedText xml:lang="en">Start with the records of AE.</TranslatedText>
        </Description>
      </def:CommentDef>
      <def:CommentDef OID="COM.ADEFF.ADY">
        <Description>
          <TranslatedText xml:lang="en">No record has a value.</TranslatedText>
        </Description>
      </def:CommentDef>
      <def:CommentDef OID="CM.AR.1">
        <Description>
          <TranslatedText xml:lang="en">The datasets are joined by USUBJID.</TranslatedText>
        </Description>
      </def:CommentDef>
      <def:leaf ID="LF.AR.other" xlink:href="../results/ard.csv">
        <def:title>Other results</def:title>
      </def:leaf>
      <arm:AnalysisResultDisplays>
        <arm:ResultDisplay OID="RD.table-14-2-1" Name="Table 14.2.1">
          <Description>
            <TranslatedText xml:lang="en">Change in blood pressure at week 8</TranslatedText>
          </Description>
          <arm:AnalysisResult OID="AR.table-14-2-1.BP" ParameterOID="IT.ADVS.PARAMCD" AnalysisReason="NOT STATED" AnalysisPurpose="NOT STATED">
            <Description>
              <TranslatedText xml:lang="en">BP</TranslatedText>
            </Description>
            <arm:AnalysisDatasets def:CommentOID="CM.AR.1">
              <arm:AnalysisDataset ItemGroupOID="IG.ADVS">
                <def:WhereClauseRef WhereClauseOID="WC.AR.BP.ADVS"/>
                <arm:AnalysisVariable ItemOID="IT.ADVS.BASE"/>
                <arm:AnalysisVariable ItemOID="IT.ADVS.CHG"/>
              </arm:AnalysisDataset>
              <arm:AnalysisDataset ItemGroupOID="IG.ADSL">
                <def:WhereClauseRef WhereClauseOID="WC.AR.BP.ADSL"/>
              </arm:AnalysisDataset>
            </arm:AnalysisDatasets>
            <arm:Documentation>
              <Description>
                <TranslatedText xml:lang="en">It reads the records of ADVS where AVISITN is 8, for the subjects where SAFFL is "Y". By PARAMCD and TRT01P, it gives descriptive statistics of BASE and CHG (quantiles by SAS's definition 5); and tests of CHG in each group against Placebo (t).</TranslatedText>
              </Description>
            </arm:Documentation>
            <arm:ProgrammingCode Context="adam 0.1.0">
              <arm:Code>BP:
  from: ADVS
  population: safety
  where: AVISITN = 8
  by: PARAMCD
  group: TRT01P
  summary: [BASE, CHG]
  two_sample: {variables: CHG, reference: Placebo, tests: t}</arm:Code>
            </arm:ProgrammingCode>
          </arm:AnalysisResult>
        </arm:ResultDisplay>
        <arm:ResultDisplay OID="RD.other" Name="Other results">
          <Description>
            <TranslatedText xml:lang="en">Results that no display shows</TranslatedText>
          </Description>
          <def:DocumentRef leafID="LF.AR.other"/>
          <arm:AnalysisResult OID="AR.other.AE" AnalysisReason="NOT STATED" AnalysisPurpose="NOT STATED">
            <Description>
              <TranslatedText xml:lang="en">AE</TranslatedText>
            </Description>
            <arm:AnalysisDatasets def:CommentOID="CM.AR.1">
              <arm:AnalysisDataset ItemGroupOID="IG.ADAE">
                <def:WhereClauseRef WhereClauseOID="WC.AR.AE.ADAE"/>
                <arm:AnalysisVariable ItemOID="IT.ADAE.AEDECOD"/>
              </arm:AnalysisDataset>
              <arm:AnalysisDataset ItemGroupOID="IG.ADSL">
                <def:WhereClauseRef WhereClauseOID="WC.AR.AE.ADSL"/>
              </arm:AnalysisDataset>
            </arm:AnalysisDatasets>
            <arm:Documentation>
              <Description>
                <TranslatedText xml:lang="en">It reads the records of ADAE where TRTEMFL is "Y", for the subjects where SAFFL is "Y". By TRT01P, it gives the subjects with a record, as a percent of the population, for each AEDECOD.</TranslatedText>
              </Description>
            </arm:Documentation>
            <arm:ProgrammingCode Context="adam 0.1.0">
              <arm:Code>AE: {from: ADAE, population: safety, where: TRTEMFL = 'Y', group: TRT01P, incidence: [AEDECOD]}</arm:Code>
            </arm:ProgrammingCode>
          </arm:AnalysisResult>
          <arm:AnalysisResult OID="AR.other.TTAE" ParameterOID="IT.ADTTE.PARAMCD" AnalysisReason="NOT STATED" AnalysisPurpose="NOT STATED">
            <Description>
              <TranslatedText xml:lang="en">TTAE</TranslatedText>
            </Description>
            <arm:AnalysisDatasets def:CommentOID="CM.AR.1">
              <arm:AnalysisDataset ItemGroupOID="IG.ADTTE">
                <arm:AnalysisVariable ItemOID="IT.ADTTE.AVAL"/>
                <arm:AnalysisVariable ItemOID="IT.ADTTE.CNSR"/>
              </arm:AnalysisDataset>
              <arm:AnalysisDataset ItemGroupOID="IG.ADSL">
                <def:WhereClauseRef WhereClauseOID="WC.AR.TTAE.ADSL"/>
              </arm:AnalysisDataset>
            </arm:AnalysisDatasets>
            <arm:Documentation>
              <Description>
                <TranslatedText xml:lang="en">It reads the records of ADTTE, for the subjects where SAFFL is "Y". By TRT01P, it gives Kaplan-Meier estimates of AVAL, with Greenwood's errors and loglog limits; between groups, the log rank test.</TranslatedText>
              </Description>
            </arm:Documentation>
            <arm:ProgrammingCode Context="adam 0.1.0">
              <arm:Code>TTAE: {from: ADTTE, population: safety, group: TRT01P, kaplan_meier: {at: 30}}</arm:Code>
            </arm:ProgrammingCode>
          </arm:AnalysisResult>
        </arm:ResultDisplay>
      </arm:AnalysisResultDisplays>
    </MetaDataVersion>
  </Study>
</ODM>

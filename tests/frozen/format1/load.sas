/* Loads this build's transport files into the libraries SDTM and ADAM, which last for the SAS session.
   Set BUILD to the folder that holds this file. Text is UTF-8: if any is not ASCII, use a UTF-8 session. */

%let build = .;

options dlcreatedir;

%macro load(library, name);
  libname xptfile xport "&build./&library./&name..xpt" access=readonly;
  proc copy in=xptfile out=&library.;
  run;
  libname xptfile clear;
%mend load;

libname sdtm "%sysfunc(pathname(work))/sdtm";
%load(sdtm, ae)
%load(sdtm, dm)
%load(sdtm, suppae)
%load(sdtm, vs)

libname adam "%sysfunc(pathname(work))/adam";
%load(adam, adsl)
%load(adam, adae)
%load(adam, adeff)
%load(adam, adtte)
%load(adam, advs)

# The searches that make and prove the files in data/. They are read on demand.

# For each job, rec(names, Make): Make(name) writes the files for one name.
_Proofs@.Jobs := rec();

# The running job, and the folder to which it writes.
_Proofs@.Running := rec();

_Proofs@.Load := _Base@.Cached(function()
  local file;
  for file in SortedList(DirectoryContents(
      _Base@.Path("gap/sporadic/proofs"))) do
    if EndsWith(file, ".g") and file <> "topics.g" then
      _Base@.Read(Concatenation("gap/sporadic/proofs/", file));
    fi;
  od;
  return true;
end);

# Runs a job for the given names, or for all, each with the same seed. Its files
# go below <folder>.
_Proofs@.Remake := function(job, names, folder)
  local jobs, name;
  _Proofs@.Load();
  jobs := _Proofs@.Jobs;
  if not job in RecNames(jobs) then
    ErrorNoReturn("remake: <job> must be one of ",
                  JoinStringsWithSeparator(Set(RecNames(jobs)), ", "));
  elif IsEmpty(names) then
    names := jobs.(job).names;
  elif not IsSubset(jobs.(job).names, names) then
    ErrorNoReturn("remake: <names> must be among ",
                  JoinStringsWithSeparator(jobs.(job).names, ", "));
  fi;
  _Proofs@.Running := rec(job := job, folder := folder);
  for name in names do
    Reset(GlobalMersenneTwister, 1);
    Reset(GlobalRandomSource, 1);
    CallFuncListWrap(jobs.(job).Make, [name]);
  od;
end;

# Adds a job with a record of functions, one for each name. Covers come last,
# since they are made from other groups.
_Proofs@.AddJob := function(job, makers)
  _Proofs@.Jobs.(job) := rec(names := Reversed(Set(RecNames(makers))),
    Make := name -> CallFuncListWrap(makers.(name), []));
end;

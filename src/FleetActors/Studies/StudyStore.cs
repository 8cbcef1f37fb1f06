using System.Text;
using FleetActors.Lab;

namespace FleetActors;

/// <summary>The file in which an unfinished study keeps its plan, and the result of each finished job.</summary>
internal sealed class StudyStore : IDisposable
{
    public const string FileName = "study.unfinished";

    private const long VersionRecord = -2;
    private const long PlanRecord = -1;

    private static readonly byte[] Version = Encoding.UTF8.GetBytes(BuildVersion.Text);

    private readonly RecordFile records;

    private StudyStore(string folder)
    {
        Folder = folder;
        records = new RecordFile(Path.Combine(folder, FileName));
    }

    public string Folder { get; }

    public StudyPlan Plan => StudyPlan.FromBytes(records.Read(PlanRecord));

    public IKeptResults Results => records;

    public int FinishedJobs => records.Count - 2;

    public static bool IsIn(string folder) => File.Exists(Path.Combine(folder, FileName));

    /// <summary>The same study as the folder's goes on from it, unless a program's code decides: that may have changed.</summary>
    public static StudyStore Begin(string folder, StudyPlan plan, bool force)
    {
        var bytes = plan.ToBytes();
        return Open(folder, records =>
        {
            if (!force)
            {
                records.Scan();
            }

            if (!records.Has(PlanRecord))
            {
                records.Clear();
                records.Keep(VersionRecord, Version);
                records.Keep(PlanRecord, bytes);
            }
            else if (plan.OwnPolicies is not null || !IsOfThisVersion(records) || !records.Read(PlanRecord).SequenceEqual(bytes))
            {
                throw new BadInputException(
                    $"--out {Words.Quote(folder)} holds an unfinished study. Resume it, name another folder, or replace it with --force.");
            }
        });
    }

    public static StudyStore Reopen(string folder) => Open(folder, records =>
    {
        records.Scan();
        if (!records.Has(PlanRecord) || !records.Has(VersionRecord))
        {
            throw new DamagedStudyException($"The study in {Words.Plain(folder)} ended before it had stored its inputs.");
        }

        if (!IsOfThisVersion(records))
        {
            var theirs = Encoding.UTF8.GetString(records.Read(VersionRecord));
            throw new BadInputException(
                $"The study in {Words.Plain(folder)} was begun by version {Words.Plain(theirs)}, "
                + $"and this is {BuildVersion.Text}. Resume it with that version, or start it again with --force.");
        }
    });

    public void Delete()
    {
        records.Dispose();
        File.Delete(Path.Combine(Folder, FileName));
    }

    public void Dispose() => records.Dispose();

    private static bool IsOfThisVersion(RecordFile records) =>
        records.Has(VersionRecord) && records.Read(VersionRecord).SequenceEqual(Version);

    private static StudyStore Open(string folder, Action<RecordFile> prepare)
    {
        var store = new StudyStore(folder);
        try
        {
            prepare(store.records);
            return store;
        }
        catch
        {
            store.Dispose();
            throw;
        }
    }
}

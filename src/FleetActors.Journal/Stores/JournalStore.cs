using System.Data.Common;
using System.Threading.Channels;

namespace FleetActors.Journal;

/// <summary>Where the rows of one run are kept.</summary>
internal abstract class JournalStore
{
    /// <summary>For a table that someone has locked, or a slow disk. hocon/journal.conf waits as long.</summary>
    public const int PatienceSeconds = 600;

    /// <summary>For messages. It holds no password.</summary>
    public abstract string Name { get; }

    public static string NewRunId() => $"run-{Guid.CreateVersion7():N}";

    public abstract DbDataSource OpenForReading();

    /// <summary>
    /// Selects the sequence number, type and bytes of the next rows of the run that meet an SQL condition, in order, each with a key by
    /// which the database finds its place at once.
    /// </summary>
    public abstract string Query(string condition, long afterKey, int count);

    /// <summary>Whether the failure says only that nothing has been written yet.</summary>
    public abstract bool MeansEmpty(DbException failure);

    /// <summary>Whether the stored data is at fault, so that trying again is of no use.</summary>
    public abstract bool MeansDamage(DbException failure);

    public virtual bool MeansOutOfReach(Exception failure) => failure is DbException;

    /// <summary>A failure to reach the database, in words for the user.</summary>
    public virtual string Explain(Exception failure) => failure.Message;

    /// <summary>Appends rows until the channel is complete.</summary>
    public abstract Task StoreAll(ChannelReader<JournalRow> rows, long rowsBefore);
}

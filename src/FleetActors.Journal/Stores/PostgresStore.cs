using System.Data.Common;
using System.Text.RegularExpressions;
using System.Threading.Channels;
using Npgsql;

namespace FleetActors.Journal;

/// <summary>One of the runs in a PostgreSQL database.</summary>
internal sealed partial class PostgresStore : JournalStore
{
    public PostgresStore(PostgresDatabase database, string runId)
    {
        Database = database;
        RunId = RunIdForm().IsMatch(runId) ? runId : throw new FormatException("This is not the id of a run.");
    }

    public PostgresDatabase Database { get; }

    public string RunId { get; }

    public override string Name => $"{RunId} in {Database.Name}";

    public override DbDataSource OpenForReading() => NpgsqlDataSource.Create(Database.ConnectionString);

    public override string Query(string condition, long afterKey, int count) =>
        $"SELECT sequence_number, manifest, message, sequence_number FROM journal WHERE persistence_id = '{RunId}' "
        + FormattableString.Invariant($"AND sequence_number > {afterKey} AND {condition} ORDER BY 1 LIMIT {count}");

    public override bool MeansEmpty(DbException failure) => failure.SqlState == PostgresErrorCodes.UndefinedTable;

    public override bool MeansDamage(DbException failure) => failure.SqlState == PostgresErrorCodes.DataCorrupted;

    public override bool MeansOutOfReach(Exception failure) => PostgresDatabase.IsOutOfReach(failure);

    public override string Explain(Exception failure) => PostgresDatabase.Explain(failure);

    public override Task StoreAll(ChannelReader<JournalRow> rows, long rowsBefore)
    {
        Database.Prepare();
        var plugin = new PluginSettings("PostgreSQL.15", Database.ConnectionString, CreatesTable: false);
        return RowPersister.StoreAll(rows, plugin, RunId, rowsBefore);
    }

    [GeneratedRegex(@"^run-[0-9a-f]{32}\z")]
    private static partial Regex RunIdForm();
}

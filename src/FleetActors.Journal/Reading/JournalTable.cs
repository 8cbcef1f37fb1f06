using System.Data.Common;

namespace FleetActors.Journal;

/// <summary>The rows of a run, read with plain SQL: no actor system starts and nothing is written.</summary>
internal sealed class JournalTable(JournalStore store) : IDisposable
{
    /// <summary>A megabyte or two of events.</summary>
    private const int MostInPage = 64;

    private readonly DbDataSource source = store.OpenForReading();

    /// <summary>The rows after the one with this number, with none missing between them.</summary>
    public IEnumerable<JournalRow> After(long number, long count = int.MaxValue)
    {
        foreach (var stored in Where($"sequence_number > {number} AND sequence_number <= {number + count}"))
        {
            yield return stored.Number == ++number ? stored.Row : throw new InvalidDataException($"row {number} is missing");
        }
    }

    public IEnumerable<(long Number, JournalRow Row)> OfType(string type) => Where($"manifest = '{type}'");

    public void Dispose() => source.Dispose();

    /// <summary>
    /// In pages that grow from one row. Npgsql downloads all that a query selects, even if nobody reads it, and an open query of
    /// SQLite would keep a writer out for as long as a viewer lingers.
    /// </summary>
    private IEnumerable<(long Number, JournalRow Row)> Where(string condition)
    {
        var key = 0L;
        for (var count = 1; ; count = Math.Min(2 * count, MostInPage))
        {
            var (rows, damage) = Page(store.Query(condition, key, count));
            foreach (var columns in rows)
            {
                yield return columns is [long number, string type, byte[] bytes, long next] && next > key
                    ? (number, new JournalRow(type, bytes))
                    : throw new InvalidDataException($"row {columns[0]} has lost its content");
                key = (long)columns[^1];
            }

            if (damage is not null)
            {
                throw damage;
            }

            if (rows.Count < count)
            {
                yield break;
            }
        }
    }

    /// <summary>The rows before any damage are good.</summary>
    private (List<object[]> Rows, InvalidDataException? Damage) Page(string sql)
    {
        List<object[]> page = [];
        try
        {
            using var connection = source.OpenConnection();
            using var query = connection.CreateCommand();
            query.CommandText = sql;
            using var rows = query.ExecuteReader();
            while (rows.Read())
            {
                page.Add([rows[0], rows[1], rows[2], rows[3]]);
            }

            return (page, null);
        }
        catch (DbException e) when (store.MeansEmpty(e))
        {
            return (page, null);
        }
        catch (DbException e) when (store.MeansDamage(e))
        {
            return (page, new InvalidDataException(e.Message.TrimEnd('.'), e));
        }
        catch (Exception e) when (store.MeansOutOfReach(e))
        {
            // This must never be taken for the end of the run.
            throw new IOException($"The journal {store.Name} cannot be read: {store.Explain(e)}", e);
        }
    }
}

using System.Runtime.InteropServices;

namespace FleetActors.Model;

internal static class KeyedLists
{
    /// <summary>The list under a key, which is made if there is none.</summary>
    public static List<T> ListAt<TKey, T>(this Dictionary<TKey, List<T>> lists, TKey key)
        where TKey : notnull => CollectionsMarshal.GetValueRefOrAddDefault(lists, key, out _) ??= [];
}

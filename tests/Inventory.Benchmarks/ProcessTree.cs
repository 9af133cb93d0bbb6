using System.Diagnostics;
using System.Globalization;

namespace Inventory.Benchmarks;

// The resident memory of a process and of all that it has started. Pages that they share count once for each.
internal static class ProcessTree
{
    // Only Linux lists a process's children in files. Elsewhere the figure is that of the first process alone.
    public static bool SeesChildren => File.Exists("/proc/thread-self/children");

    public static long Bytes(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            return process.WorkingSet64 + Children(id).Sum(Bytes);
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException or IOException)
        {
            // It, or one of its threads, ended during the reading.
            return 0;
        }
    }

    private static IEnumerable<int> Children(int id) => !SeesChildren ? [] :
        from thread in Directory.GetDirectories($"/proc/{id}/task")
        from child in File.ReadAllText($"{thread}/children").Split(' ', StringSplitOptions.RemoveEmptyEntries)
        select int.Parse(child, CultureInfo.InvariantCulture);
}

//! Chooses each vertex's column, so that every edge runs to the right.

/// The vertices depth first from the results, each after what it reads.
pub(super) fn arguments_first(count: usize, edges: &[(usize, usize)]) -> Vec<usize> {
    let (mut unread, mut is_read) = (vec![Vec::new(); count], vec![false; count]);
    for &(from, to) in edges.iter().rev() {
        unread[to].push(from);
        is_read[from] = true;
    }
    let (mut order, mut is_seen) = (Vec::new(), vec![false; count]);
    for root in (0..count).filter(|&vertex| !is_read[vertex]) {
        let mut path = Vec::new();
        let mut next = Some(root);
        loop {
            match next {
                Some(vertex) if !std::mem::replace(&mut is_seen[vertex], true) => path.push(vertex),
                Some(_) => {}
                None => order.extend(path.pop()),
            }
            let Some(&current) = path.last() else { break };
            next = unread[current].pop();
        }
    }
    order
}

/// Puts each vertex as far right as it can go, so that an input stands beside its first reader.
/// One that is the last reader of several arguments then moves left, which shortens their edges.
pub(super) fn assign_columns(order: &[usize], edges: &[(usize, usize)]) -> Vec<usize> {
    let mut readers = vec![Vec::new(); order.len()];
    let mut arguments = readers.clone();
    for &(from, to) in edges {
        readers[from].push(to);
        arguments[to].push(from);
    }
    let mut depth = vec![0; order.len()];
    for &vertex in order.iter().rev() {
        depth[vertex] = readers[vertex].iter().map(|&next| depth[next] + 1).max().unwrap_or(0);
    }
    for &vertex in order {
        let ends_here = |&&argument: &&usize| {
            readers[argument].iter().all(|&other| other == vertex || depth[other] > depth[vertex])
        };
        let is_pulled = arguments[vertex].iter().filter(ends_here).count() > 1;
        if is_pulled && !readers[vertex].is_empty() {
            let nearest = arguments[vertex].iter().map(|&argument| depth[argument]).min();
            depth[vertex] = nearest.map_or(depth[vertex], |nearest| nearest - 1);
        }
    }
    let deepest = depth.iter().copied().max().unwrap_or(0);
    depth.into_iter().map(|depth| deepest - depth).collect()
}

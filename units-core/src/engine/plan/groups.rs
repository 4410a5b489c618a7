//! Aggregates, derived sums and pivots.

use super::{
    Planner, Site, Stop,
    reading::{Lack, Purpose, Reading},
};
use crate::{
    engine::{
        NodeKind,
        op::{Kind, Op, Slot},
    },
    model::{
        Key,
        declaration::{Aggregate, Operation, Pivot},
    },
};

/// A group's links and its ids.
pub(super) type Grouping = [Slot; 2];

impl Planner<'_> {
    pub(super) fn pointer_links(&mut self, pointers: Slot, site: Site) -> Slot {
        let pointers = self.steps.at_rest(pointers);
        let pointers = self.steps.spread(pointers, site);
        let [p_id, persons] = self.persons(site.population);
        self.steps.add(Op::Pointers, vec![pointers, p_id, persons], Kind::Links, site)
    }

    pub(super) fn grouping_by(&mut self, ids: Slot, site: Site) -> Grouping {
        let ids = self.steps.at_rest(ids);
        let ids = self.steps.spread(ids, site);
        [self.steps.add(Op::Groups, vec![ids], Kind::Links, site), ids]
    }

    fn grouping(&mut self, reading: &mut Reading, group: u16) -> Result<Grouping, Stop> {
        let Some(id) = self.model.group_id(group) else {
            let user = format!("`{}`", self.model.name(reading.key));
            let lack = Lack::Other(self.model.lacks_id(group, &user));
            return Ok([self.absent(reading, Some(lack)); 2]);
        };
        let ids = self.need(reading, id, Purpose::Word("group"))?;
        Ok(self.grouping_by(ids, Site { about: id, ..reading.site() }))
    }

    pub(super) fn derived_sum(&mut self, reading: &mut Reading) -> Result<Slot, Stop> {
        reading.kind = NodeKind::Aggregate;
        let of = self.need(reading, Key::written(reading.key.node), Purpose::Plain)?;
        match self.steps[of].kind {
            Kind::Flag => self.over_group(reading, Operation::Count, None, Some(of)),
            _ => self.over_group(reading, Operation::Sum, Some(of), None),
        }
    }

    pub(super) fn aggregate(
        &mut self,
        reading: &mut Reading,
        it: &Aggregate,
    ) -> Result<Slot, Stop> {
        reading.kind = NodeKind::Aggregate;
        let mut optional = |reference: Option<_>, purpose| {
            reference.map(|it| self.need(reading, self.model.resolve(&it), purpose)).transpose()
        };
        let of = optional(it.of, Purpose::Plain)?;
        let when = optional(it.when, Purpose::Word("when"))?;
        let Some(by) = it.by.map(|by| self.model.resolve(&by)) else {
            return self.over_group(reading, it.operation, of, when);
        };
        let pointers = self.need(reading, by, Purpose::Word("by"))?;
        let links = self.pointer_links(pointers, Site { about: by, ..reading.site() });
        Ok(self.reduce(reading, it.operation, links, of, when))
    }

    pub(super) fn pivot(&mut self, reading: &mut Reading, pivot: &Pivot) -> Result<Slot, Stop> {
        reading.kind = NodeKind::Pivot;
        let (of, via) = (self.model.resolve(&pivot.of), self.model.resolve(&pivot.via));
        let site = reading.site();
        let total = self.need(reading, of, Purpose::Plain)?;
        let carries = self.need(reading, via, Purpose::Word("via"))?;
        if let Some(group) = self.model.group_of(of) {
            let [links, ids] = self.grouping(reading, group)?;
            let site = Site { about: via, ..site };
            let arguments = vec![self.steps.spread(carries, site), links, ids];
            let check = self.steps.add(Op::Carriers(reading.key), arguments, Kind::Other, site);
            reading.checks.push(check);
        }
        if self.model.group_of(reading.key).is_some() {
            return self.over_group(reading, Operation::Sum, Some(total), Some(carries));
        }
        let kind = self.kind_of(reading);
        let total = self.steps.cast(total, kind, site);
        Ok(self.steps.add(Op::Masked, vec![total, carries], kind, site))
    }

    fn kind_of(&self, reading: &Reading) -> Kind {
        self.model.column_type(reading.key).map_or(Kind::Other, |it| it.1.into())
    }

    /// The aggregate over the group in the node's name, on each member.
    fn over_group(
        &mut self,
        reading: &mut Reading,
        operation: Operation,
        of: Option<Slot>,
        when: Option<Slot>,
    ) -> Result<Slot, Stop> {
        let Some(group) = self.model.group_of(reading.key) else {
            let text = format!("the aggregate `{}` names no group", self.model.name(reading.key));
            return Ok(self.absent(reading, Some(Lack::Other(text))));
        };
        let [links, _] = self.grouping(reading, group)?;
        let totals = self.reduce(reading, operation, links, of, when);
        Ok(self.steps.gather(totals, links, None, reading.site()))
    }

    /// The aggregate, in the row that the links lead to.
    fn reduce(
        &mut self,
        reading: &mut Reading,
        operation: Operation,
        links: Slot,
        of: Option<Slot>,
        when: Option<Slot>,
    ) -> Slot {
        let (site, own) = (reading.site(), self.kind_of(reading));
        let kind = match operation {
            Operation::Any | Operation::All => Kind::Flag,
            Operation::Mean => Kind::Float,
            Operation::Count => Kind::Whole,
            _ if own == Kind::Flag => Kind::Whole,
            _ => own,
        };
        let of =
            of.filter(|_| operation != Operation::Count).map(|of| self.steps.cast(of, kind, site));
        let mut arguments = vec![links];
        arguments.extend(of.into_iter().chain(when).map(|it| self.steps.spread(it, site)));
        let reduction = self.steps.add(Op::Reduce(operation), arguments, kind, site);
        reading.reduction = Some(reduction);
        self.steps.cast(reduction, own, site)
    }
}
